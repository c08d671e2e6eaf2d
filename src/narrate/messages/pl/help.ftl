### The help pages.

help-journal = Otwórz dziennik: co już wiesz i czego warto spróbować
help-theme = Zmień motyw
help-quit = Wyjdź

help-move = Poruszaj się po opcjach; ← i → zmieniają kolumnę i stronę
help-scroll = Przewijaj opowieść; Home to jej początek, End to koniec
help-undo = Cofnij turę albo marsz, ile razy chcesz, nawet po śmierci
help-checkpoints = Utwórz punkt kontrolny albo wróć do któregoś
help-menu = Wróć albo otwórz menu
help-choose = Wybierz wskazaną opcję. To samo robi kliknięcie
help-numbers = Wybierz opcję; po dziewiątej są .1, .2 i tak dalej
help-closer = Przyjrzyj się, aby dać, użyć, sprzedać, ukraść, zaatakować…
help-focus = Wskaż kolejną postać lub rzecz; możesz też kliknąć nazwę
help-find = Wyszukaj opcję albo miejsce, do którego chcesz iść
help-read-on = Czytaj dalej, gdy opis tury się nie mieści
help-map = Otwórz mapę i wybierz, dokąd iść
help-hint = Poproś o podpowiedź; każda kolejna mówi więcej
help-missions = Wybierz misję, której dotyczą podpowiedzi
help-signs = › twój wybór, + nowy wpis w dzienniku, → co dalej
help-ending-scroll = Przewijaj zakończenie
help-ending-read-on = Czytaj dalej
help-ending-select = Wskaż, co dalej; zatwierdza Enter albo numer
help-ending-hint = Po przegranej znajdź turę, od której da się wygrać

help-title-move = Poruszaj się po menu
help-title-choose = Wybierz; to samo robi numer albo kliknięcie

help-saves-select = Wskaż grę
help-saves-open = Otwórz wskazaną grę
help-saves-watch = Obejrzyj jej powtórkę
help-saves-name = Nadaj jej nazwę
help-saves-delete = Usuń ją, po potwierdzeniu
help-saves-back = Wróć do ekranu tytułowego

help-replay-play = Odtwarzaj albo wstrzymaj
help-replay-step = Przejdź o turę wstecz albo naprzód
help-replay-ends = Skocz do pierwszej albo ostatniej tury
help-replay-take-over = Przejmij grę: graj dalej od tej tury, w nowym zapisie
help-replay-offstage = Pokaż albo ukryj to, czego bohater nie widział
help-replay-speed = Odtwarzaj szybciej albo wolniej
help-replay-jump = Skocz do tury o podanym numerze; możesz też kliknąć oś czasu
help-replay-pace = Przełącz między tempem czytania a tempem nagrania
help-replay-scroll = Przewijaj opowieść; PgUp i PgDn przewijają o stronę
help-replay-leave = Zamknij powtórkę

help-quit-game = Wyjdź. Gra zapisuje się sama po każdej turze

help-word-look = spójrz NAZWA: opisz kogoś lub coś i pokaż, co można zrobić; bez nazwy pokaż znów całą scenę.
help-word-more = więcej: wypisz wszystkie opcje, także te drobne.
help-word-talk = porozmawiaj POSTAĆ: wypisz, co możesz komuś powiedzieć.
help-word-map = mapa: wypisz znane ci miejsca i drogi między nimi.
help-word-go = idź MIEJSCE: idź w znane ci miejsce; bez nazwy wznów przerwany marsz.
help-word-wait-more = czekaj dłużej: przepuszczaj tury, aż coś się wydarzy.
help-word-journal = dziennik: przeczytaj dziennik.
help-word-hint = podpowiedź MISJA: zapytaj, co dalej; bez nazwy w bieżącej misji.
help-word-undo = cofnij: cofnij turę albo marsz, nawet po końcu gry.
help-word-checkpoint = zapisz NAZWA: utwórz punkt kontrolny, do którego można wrócić.
help-word-return = wróć NAZWA: wróć do punktu kontrolnego; bez nazwy wypisz wszystkie.
help-word-name = nazwij NAZWA: nazwij tę grę na liście zapisanych.
help-word-help = pomoc: pokaż tę listę.
help-word-quit = koniec: zakończ grę; każda tura jest już zapisana.

help-words = Wpisz numer opcji, jej słowa albo jedno z tych poleceń. Polskie znaki możesz pomijać.
help-seed = Ziarno losowania tej gry: { $seed }.
