### Words for what a game has no text for.

stock-title = A story
stock-someone = someone
stock-something = something
stock-nothing = nothing
stock-nobody = nobody
stock-nowhere = nowhere
stock-yes = yes
stock-no = no
stock-the-hero = the hero
stock-hero-in-titles = you
stock-toward = to { $place }
stock-plural =
    { $count ->
        [one] { $one }
       *[other] { $many }
    }

## Labels

stock-ordinals = the first, the second, the third, the fourth, the fifth, the sixth, the seventh, the eighth, the ninth, the tenth
stock-number = no. { $number }
stock-another = another
stock-holding = with
stock-go = Go { $toward }
stock-in-company = { $label } with { $company }
stock-approach = Approach { $name }
stock-risk = Take your chances
stock-by-you = you to { $other }
stock-to-you = { $other } to you

## What a production does

stock-known = You know about { $topic }.
stock-you-do = You { $deed }.
stock-spent = You part with { $thing }.
stock-appears = You see { $things }.
stock-goes =
    { $person ->
        [you] You make your way to { $place }.
        [plural] { $who } leave for { $place }.
       *[singular] { $who } leaves for { $place }.
    }
stock-comes =
    { $person ->
        [you] You are here.
        [plural] { $who } are here.
       *[singular] { $who } is here.
    }
stock-follows =
    { $person ->
        [you] You go with { $leader }.
        [plural] { $who } go with { $leader }.
       *[singular] { $who } goes with { $leader }.
    }
stock-gets =
    { $person ->
        [you] You get { $things }.
        [plural] { $who } get { $things }.
       *[singular] { $who } gets { $things }.
    }
stock-gets-from =
    { $person ->
        [you] You get { $thing } from { $giver }.
        [plural] { $who } get { $thing } from { $giver }.
       *[singular] { $who } gets { $thing } from { $giver }.
    }
stock-takes =
    { $person ->
        [you] You take { $thing }.
        [plural] { $who } take { $thing }.
       *[singular] { $who } takes { $thing }.
    }
stock-lies =
    { $person ->
        [you] You are left lying here.
        [plural] { $who } are left lying here.
       *[singular] { $who } is left lying here.
    }
stock-goes-into =
    { $person ->
        [you] You go into { $holder }.
        [plural] { $who } go into { $holder }.
       *[singular] { $who } goes into { $holder }.
    }
stock-gone =
    { $person ->
        [you] You are gone.
        [plural] { $who } are gone.
       *[singular] { $who } is gone.
    }
stock-dies =
    { $person ->
        [you] You fall dead.
        [plural] { $who } fall dead.
       *[singular] { $who } falls dead.
    }
