### The full screen.

screen-key-journal = dziennik
screen-key-help = pomoc
screen-key-quit = wyjdź

screen-key-select = wskaż
screen-key-undo = cofnij
screen-key-menu = menu
screen-key-choose = wybierz
screen-key-find = szukaj
screen-key-space = Spacja
screen-key-map = mapa
screen-key-hint = podpowiedź
screen-key-signs = Znaki
screen-key-show-all = pokaż wszystko
screen-key-scroll = przewiń

screen-key-back = wróć
screen-key-done = gotowe
screen-key-cancel = anuluj

screen-key-watch = obejrzyj
screen-key-name = nazwij
screen-key-delete = usuń

screen-key-play-pause = start/pauza
screen-key-step = krok
screen-key-take-over = przejmij
screen-key-offstage = kulisy
screen-key-speed = szybkość
screen-key-go-to = skocz
screen-key-pace = tempo

screen-key-walk-there = idź tam
screen-key-next-lead = następny trop

screen-saved-elsewhere = Jej plik został zmieniony albo nie da się go zapisać, więc trafiła do { $path }
screen-sizes = Ma { $size }, a gra potrzebuje { $least }.
screen-too-small = Okno jest za małe: powiększ je.
screen-cannot-open = Nie można otworzyć gry
screen-left-unsaved = Nie została zapisana: { $cause }
screen-game-left = Poprzednia gra

screen-ok = OK
screen-yes = tak

screen-position = { $number } z { $count }
screen-more = Spacja: dalej

screen-help = Pomoc

screen-theme = Motyw
screen-theme-name =
    { $name ->
        [dark] ciemny
        [light] jasny
        [high-contrast] wysoki kontrast
        [monochrome] jednobarwny
        [terminal] kolory terminala
       *[other] { $name }
    }
screen-theme-in-use = w użyciu
screen-theme-fault = Wiersz { $line }: { $problem }.
screen-theme-forgotten = Motyw działa, ale nie da się go zapamiętać: { $cause }.

screen-turn = tura { $turn }
screen-continue = Kontynuuj
screen-new-game = Nowa gra
screen-load-game = Wczytaj grę
screen-watch-replay = Obejrzyj powtórkę
screen-quit = Wyjdź
screen-about-afresh = Zacznij od nowa. Zapisane gry zostają.
screen-about-first-game = Gra zapisuje się sama, a każdy ruch można cofnąć.
screen-about-load = Wczytaj, nazwij albo usuń zapisaną grę.
screen-about-watch = Jedna z twoich gier albo przykładowa.
screen-about-theme = Zmień kolory.
screen-subtitle = { $name } · gra StoryGraph

screen-today = Dziś
screen-day =
    { $month ->
        [1] { $day } sty
        [2] { $day } lut
        [3] { $day } mar
        [4] { $day } kwi
        [5] { $day } maj
        [6] { $day } cze
        [7] { $day } lip
        [8] { $day } sie
        [9] { $day } wrz
        [10] { $day } paź
        [11] { $day } lis
       *[12] { $day } gru
    }

screen-key-load = wczytaj
screen-delete-question = Usunąć grę „{ $name }” (tura { $turn }, { $time }) razem z punktami kontrolnymi? Tego nie da się cofnąć.
screen-damage =
    Zapis jest poprawny do tury { $good }. Możesz grać od niej dalej w nowym zapisie, a ten zostanie bez zmian.

    Uszkodzenie: { $damage }
screen-damaged = Ten zapis jest uszkodzony
screen-recover = Graj dalej od tury { $good }
screen-leave-damaged = Zostaw
screen-state-damaged = ! uszkodzona
screen-state-playing = w toku
screen-state-won = ★ wygrana
screen-state-lost = † przegrana
screen-sample = przykład
screen-sample-title = Przykład
screen-sample-fixed = Przykłady są częścią programu i nie można ich zmieniać.
screen-name-game = Nazwij tę grę
screen-name-optional = Puste pole oznacza brak nazwy.
screen-delete = Usuwanie
screen-delete-no = Zachowaj
screen-delete-yes = Usuń
screen-cannot-delete = Nie można usunąć gry
screen-cannot-name = Nie można nazwać gry
screen-column-game = Gra
screen-column-place = Miejsce
screen-column-turn = Tura
screen-column-time = Ostatnio
screen-column-outcome = Wynik
screen-no-saves = Nie ma jeszcze zapisanych gier.
screen-no-saves-why = Gra zapisuje się sama po każdej turze i wtedy pojawia się tutaj.
screen-sample-about = Przykład dołączony do programu. Zdradza część fabuły.
screen-saves = Zapisane gry

screen-cannot-replay = Nie można otworzyć powtórki
screen-turn-of = tura { $turn } z { $last }
screen-turn-range = Od 0 do { $last }.
screen-replay = Powtórka
screen-replay-won = ★ Wygrana
screen-replay-lost = † Przegrana
screen-replay-end = ■ Koniec zapisu
screen-replay-playing = ► Odtwarzanie
screen-replay-paused = ‖ Pauza
screen-recorded-pace = tempo nagrania
screen-reading-pace = tempo czytania
screen-offstage-shown = kulisy widoczne
screen-offstage-hidden = kulisy ukryte
screen-go-to-turn = Skocz do tury
screen-not-a-turn = „{ $text }” nie jest numerem tury.
screen-take-over = Przejmij grę
screen-take-over-question = Grać dalej od tury { $turn } w nowym zapisie? Ten zostanie bez zmian.
screen-take-over-yes = Graj od tego miejsca
screen-take-over-no = Oglądaj dalej

screen-edit-refused = Zmiana zawiera błędy, więc gra toczy się dalej w starej wersji.
screen-returned = Wracasz do punktu „{ $name }”.
screen-cannot-update = Nie można uruchomić nowej wersji
screen-undone-all = Cofnięto do początku gry.
screen-undone = Cofnięto do tury { $turn }.
screen-new-checkpoint = Nowy punkt kontrolny
screen-new-checkpoint-how = Nadaj mu nazwę albo po prostu naciśnij Enter.
screen-name-why = Nazwa pojawi się na liście zapisanych gier.
screen-checkpoint-made = Utworzono punkt kontrolny „{ $name }”.

screen-not-saved = Nie zapisano; graj dalej, a zapis uzupełni się, gdy to będzie możliwe:
screen-your-edit = ! Twoja zmiana
screen-hide-edit = Esc ukrywa

screen-seed = Ziarno losowania: { $seed }.
screen-menu = Menu
screen-saves-itself = Gra zapisuje się sama po każdej turze.
screen-back-to-game = Wróć do gry
screen-checkpoints = Punkty kontrolne
screen-watch-so-far = Obejrzyj dotychczasową opowieść
screen-title = Ekran tytułowy
screen-checkpoints-about = Wracając do punktu kontrolnego, niczego nie tracisz: opuszczana tura też się nim staje.
screen-make-checkpoint = Utwórz tu punkt kontrolny
screen-hints = Podpowiedzi
screen-which-mission = Podpowiedź do której misji?
screen-in-hand = bieżąca
screen-newer = Nowsza wersja
screen-newer-about = Gra zmieniła się od czasu tego zapisu. Twoje wybory można powtórzyć w nowej wersji, dopóki będą pasować, tworząc nowy zapis. Ten zostanie bez zmian.
screen-newer-no = Graj dalej w starej wersji
screen-newer-yes = Przejdź na nową wersję
screen-unsaved = Gra nie jest zapisana
screen-unsaved-about =
    { $problem }

    Jeśli wyjdziesz, kopia trafi tam, gdzie da się ją zapisać. Jeśli nie uda się nigdzie, ostatnie tury przepadną.
screen-unsaved-stay = Zostań
screen-unsaved-leave = Wyjdź mimo to

screen-nothing-found = Żadna opcja nie pasuje. Esc pokazuje wszystkie.
screen-find = Szukaj:
screen-talking = Rozmowa: { $name }
screen-wrong-key = Nie ma opcji { $key }.
screen-and-a-digit = i cyfra
screen-look-at = Czemu się przyjrzeć?
screen-prompt = Co robisz?

screen-page = strona { $page } z { $count }

screen-undo = Cofnij
screen-play-again = Zagraj od nowa
screen-watch-this = Obejrzyj powtórkę
screen-won = ★ Wygrana
screen-lost = † Przegrana
screen-turns =
    { $count ->
        [one] { $count } tura
        [few] { $count } tury
       *[many] { $count } tur
    }

screen-thinking = Myślę…
screen-stop-thinking = Esc przerywa.
screen-hint = Podpowiedź
screen-hint-do-it = Naciśnij Enter, aby to zrobić.
screen-hint-undo = Cofnij do tury { $turn }
screen-hint-stay = Zostań tutaj
screen-hint-for-choice =
    { $missions ->
        [one] Klawisz h wskaże opcję.
       *[other] Klawisz h wskaże opcję, H zmieni misję.
    }
screen-hint-for-more =
    { $missions ->
        [one] Klawisz h powie więcej.
       *[other] Klawisz h powie więcej, H zmieni misję.
    }

screen-yours = { $name } (przy tobie)
screen-wait-more = Czekaj dłużej
screen-wait-until = aż coś się wydarzy
screen-look-closer = Przyjrzyj się
screen-choices =
    { $count ->
        [one] { $count } opcja
        [few] { $count } opcje
       *[many] { $count } opcji
    }
screen-yourself = Ty
screen-go-further = Idź gdzieś dalej…
screen-where-to = Dokąd?
screen-walk-on = Idź dalej: { $name }
screen-back = Wróć
screen-this-place = To miejsce

screen-map = Mapa
screen-map-signs = ● ty  ★ trop  ? nieodwiedzone

screen-just-come = od niedawna
screen-new-thing = nowość

screen-things =
    { $count ->
        [one] { $count } rzecz
       *[other] { $count } rzeczy
    }
screen-carried = Ekwipunek:
screen-other-things = jeszcze { $unnamed }
screen-nothing-carried = Nie masz nic przy sobie.

screen-seen = Przedmioty:
screen-exit = Wyjście:
screen-exits = Wyjścia:

screen-no-story = Twoja opowieść zacznie się od pierwszego wyboru.

screen-new-entry = Nowe:
screen-empty-journal = Na razie pusto. Tu trafi to, czego się dowiesz.

screen-new-entries =
    { $count ->
        [one] +{ $count } nowy
        [few] +{ $count } nowe
       *[many] +{ $count } nowych
    }
screen-journal = Dziennik
screen-you = Ty
screen-story = Opowieść
screen-looking-back = wcześniej: tura { $turn }
