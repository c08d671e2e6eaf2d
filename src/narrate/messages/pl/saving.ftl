### What is said on leaving and on resuming a game.

saving-to-continue = Gra jest zapisana. Aby grać dalej: storygraph resume { $path }
saving-to-watch = Gra jest zapisana. Aby ją obejrzeć: storygraph replay { $path }
saving-not-a-file = Zapis trafił do { $path }, a to nie jest plik, z którego można wznowić grę.
saving-elsewhere = uwaga: plik { $path } został zmieniony albo nie da się go zapisać, więc gra trafiła gdzie indziej
saving-failed = gra nie jest zapisana: { $cause }

saving-warning = uwaga: { $damage }
saving-recovering =
    uwaga: { $error }
    Gra toczy się dalej od tury { $good }, w nowym zapisie.
saving-recover-question =
    { $error }
    Możesz grać dalej od tury { $good } w nowym zapisie, a ten zostanie bez zmian. Zrobić tak? Wpisz „tak” albo „nie”.
saving-recover-help = rada: `storygraph resume --recover { $path }` wznowi grę od tury { $good } w nowym zapisie, a ten zostawi bez zmian
saving-add-recover = rada: dodaj --recover, aby użyć jego poprawnej części
saving-newer-question = Gra zmieniła się od czasu tego zapisu. Powtórzyć twoje wybory w nowej wersji, tworząc nowy zapis? Wpisz „tak” albo „nie”.
saving-newer-note = uwaga: Gra zmieniła się od czasu tego zapisu. Toczy się dalej w dawnej wersji.
saving-newer-help = rada: `storygraph resume { $log } --game { $game }` powtórzy twoje wybory w nowej wersji, tworząc nowy zapis
saving-yes = tak
