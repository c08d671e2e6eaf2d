### Words for what a game has no text for. A name comes in the case that its sentence needs.

stock-title = Opowieść
stock-someone = ktoś
stock-something = coś
stock-nothing = nic
stock-nobody = nikt
stock-nowhere = nigdzie
stock-yes = tak
stock-no = nie
stock-the-hero = bohater
stock-hero-in-titles = bohater
stock-toward = do { $place }
stock-plural =
    { $count ->
        [one] { $one }
        [few] { $few }
       *[many] { $many }
    }

## Labels

stock-ordinals = nr 1, nr 2, nr 3, nr 4, nr 5, nr 6, nr 7, nr 8, nr 9, nr 10
stock-number = nr { $number }
stock-another = inaczej
stock-holding = ma:
stock-go = Idź { $toward }
stock-in-company = { $label } w towarzystwie { $company }
stock-approach = Podejdź do { $name }
stock-risk = Zaryzykuj
stock-by-you = ty wobec { $other }
stock-to-you = { $other } wobec ciebie

## What a production does

stock-known = Wiesz już o { $topic }.
stock-you-do = { $deed }.
stock-spent = Nie masz już { $thing }.
stock-appears = Pojawia się coś nowego: { $things }.
stock-goes =
    { $person ->
        [you] Trafiasz { $toward }.
        [plural] { $who } odchodzą { $toward }.
       *[singular] { $who } odchodzi { $toward }.
    }
stock-comes =
    { $person ->
        [you] Już tu jesteś.
        [plural] { $who } już tu są.
       *[singular] { $who } już tu jest.
    }
stock-follows =
    { $person ->
        [you] Dołączasz do { $leader }.
        [plural] { $who } dołączają do { $leader }.
       *[singular] { $who } dołącza do { $leader }.
    }
stock-gets =
    { $person ->
        [you] Dostajesz: { $things }.
        [plural] { $who } dostają: { $things }.
       *[singular] { $who } dostaje: { $things }.
    }
stock-gets-from =
    { $person ->
        [you] Dostajesz { $thing } od { $giver }.
        [plural] { $who } dostają { $thing } od { $giver }.
       *[singular] { $who } dostaje { $thing } od { $giver }.
    }
stock-takes =
    { $person ->
        [you] Bierzesz { $thing }.
        [plural] { $who } biorą { $thing }.
       *[singular] { $who } bierze { $thing }.
    }
stock-lies = Można stąd teraz zabrać { $thing }.
stock-goes-into = Ktoś wkłada { $thing } do { $holder }.
stock-gone = Nie ma już { $thing }.
stock-dies =
    { $person ->
        [you] Padasz bez życia.
        [plural] { $who } padają bez życia.
       *[singular] { $who } pada bez życia.
    }
