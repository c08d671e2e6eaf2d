### Plain mode, and the answers in JSON lines.

plain-word-look = spójrz, obejrzyj, patrz, zbadaj, rozejrzyj się
plain-word-more = więcej
plain-word-talk = porozmawiaj, rozmawiaj
plain-word-map = mapa
plain-word-go = idź
plain-word-wait-more = czekaj dłużej
plain-word-journal = dziennik
plain-word-hint = podpowiedź
plain-word-undo = cofnij
plain-word-checkpoint = zapisz
plain-word-return = wróć, wczytaj, punkty
plain-word-name = nazwij, nazwa
plain-word-help = pomoc
plain-word-quit = koniec, zakończ
plain-at = na
plain-to = do, na, w, ku, pod, nad
plain-with = z, ze, do
plain-on = dalej
plain-around = wokół, dookoła, wokoło
plain-oneself = ja, ty, mnie, się, siebie

plain-old-version = Gra toczy się dalej w starej wersji.
plain-map = Znane ci miejsca. Wpisz „idź” i nazwę, aby tam pójść.
plain-undone = Cofnięto do tury { $turn }.
plain-journal = Dziennik
plain-returned = Wracasz do punktu „{ $name }”, tura { $turn }. Opuszczona chwila też jest punktem kontrolnym.
plain-checkpoints = Wpisz „wróć” i jedną z tych nazw.
plain-no-such-checkpoint = Nie ma punktu kontrolnego o tej nazwie.
plain-checkpoint = { $name }: { $place }, tura { $turn }
plain-no-such-number = Na liście nie ma opcji o tym numerze.
plain-unavailable = Teraz nie możesz tego zrobić: { $reason }
plain-which = O którą z tych opcji chodzi?
plain-did-you-mean = Nie ma takiej opcji ani polecenia. Czy chodzi o „{ $likely }”?
plain-unknown = Nie ma takiej opcji ani polecenia. Wpisz numer albo „pomoc”.
plain-stopped = Zatrzymujesz się. Wpisz „idź”, aby ruszyć dalej (cel: { $name }).
plain-checkpoint-made = Utworzono punkt kontrolny. Aby tu wrócić, wpisz: wróć { $name }
plain-no-name = Ta gra nie ma nazwy. Wpisz „nazwij” i nazwę.
plain-name = Ta gra nazywa się: { $name }
plain-empty-journal = Twój dziennik jest pusty.
plain-try-this = Spróbuj tego:
plain-hint-for-more = { $text } Wpisz „podpowiedź” jeszcze raz, aby dowiedzieć się więcej.
plain-hint-to-undo = { $text } Wpisz „podpowiedź” jeszcze raz, aby tam wrócić.
plain-not-seen = Nie widzisz tu niczego o tej nazwie.
plain-no-checkpoints = Nie ma jeszcze punktów kontrolnych. Wpisz „zapisz”, aby utworzyć pierwszy.

plain-chosen = Twój wybór:
plain-offstage = Za kulisami. { $text }
plain-won = Koniec. Wygrywasz.
plain-lost = Koniec. Przegrywasz.

plain-unfinished = Gra pozostaje nieukończona w turze { $turn }.

plain-not-now = Nie teraz: { $label } ({ $reason })
plain-over = Gra skończona. Wpisz „cofnij”, „dziennik” albo „koniec”.
plain-prompt = Co robisz?
plain-prompt-with-more =
    { $count ->
        [one] Co robisz? Wpisz „więcej”, aby zobaczyć jeszcze { $count } opcję.
        [few] Co robisz? Wpisz „więcej”, aby zobaczyć jeszcze { $count } opcje.
       *[many] Co robisz? Wpisz „więcej”, aby zobaczyć jeszcze { $count } opcji.
    }
plain-greeting = Wpisz numer opcji albo „pomoc”. Każda tura jest zapisywana.
plain-continuing = Gra toczy się dalej od tury { $turn }.
plain-saved-again = Zapisywanie znów działa i nic nie przepadło.
plain-not-saved = Gra się nie zapisuje: { $cause }. Możesz grać dalej; zapis uzupełni się, gdy to będzie możliwe.
