use super::*;
use crate::format::Layer::{Characters, Items, Locations};
use crate::narrate::{Noun, Pronoun};
use crate::testing::inline::Inline;

#[test]
fn names_get_the_articles_that_they_would_in_prose() {
    let world = "{Name: 'Quay', Characters: [{Name: 'Hero'}, {Name: 'Lambert'}, {Name: 'Nekker'}, {Name: 'Grue'}, {Name: 'Grue'}]}";
    let cast = Cast::of(&Inline { world, ..Inline::default() }.game().world);
    let said = |layer, names: &str| {
        let one = |name| {
            let (bare, article) = noun(name, layer, &cast);
            Noun { bare, article, plural: None, pronoun: Pronoun::It }.indefinite()
        };
        names.split(' ').map(one).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        said(
            Characters,
            "Lambert Wojciech Peter Captain_Brzoza Sir_roderick Mr_Fox Geralt_of_Rivia Old_Tom Żaneta"
        ),
        "Lambert, Wojciech, Peter, Captain Brzoza, Sir Roderick, Mr Fox, Geralt of Rivia, Old Tom, Żaneta"
    );
    assert_eq!(
        said(
            Characters,
            "Owl Grue Harbourmaster Herbalist Prison_Guard Guard2 Giant_squonk Wolves King_of_Poland Millers_wife"
        ),
        "an owl, a grue, a harbourmaster, a herbalist, a prison guard, a guard2, a giant squonk, some wolves, a king of Poland, a miller's wife"
    );
    assert_eq!(
        said(
            Items,
            "Food_rations DriedPlums Water Bag_of_nails Compass Lens Lamberts_sword Letter_to_lambert The_crown"
        ),
        "some food rations, some dried plums, some water, a bag of nails, a compass, a lens, Lambert's sword, a letter to Lambert, the crown"
    );
    assert_eq!(
        said(Locations, "Islet Boathouse Ruins Fishermans_hut Novigrad New_York Dark_grotto"),
        "the islet, the boathouse, the ruins, the fisherman's hut, Novigrad, New York, the dark grotto"
    );
}

#[test]
fn a_title_is_cut_down_to_the_deed() {
    for (title, is_fatal, deed) in [
        (
            "you takes part in a bullfight and is trampled to death",
            true,
            "take part in a bullfight",
        ),
        ("Teasing the bull and being gored", true, "tease the bull"),
        ("Swimming the moat, drowning", true, "swim the moat"),
        ("Opening the urn and the ghost kills you", true, "open the urn"),
        ("Duel ending with the baron's escape", false, "Duel"),
        ("Failed attempt to bribe the guard", false, "attempt to bribe the guard"),
        ("Picking the lock (failure)", false, "pick the lock"),
        ("Crossing the ford but losing the boots", false, "cross the ford"),
        ("Death after eating the poisoned pie", true, "eat the pie"),
        ("you is killed by the troll", true, ""),
        ("Buying bread and butter", false, "buy bread and butter"),
        ("Mix and drink the potion", false, "Mix and drink the potion"),
        ("Burying the dead sailor", false, "bury the dead sailor"),
        ("Returning the lost ring", false, "return the lost ring"),
        ("Morning prayers", false, "Morning prayers"),
    ] {
        assert_eq!(gist(title, is_fatal).deed, deed);
    }
}

#[test]
fn a_short_sentence_is_told_from_polish() {
    for english in
        ["«Who» eats «Food».", "Nothing happens.", "Łucja opens the door.", "A bell rings.", ""]
    {
        assert!(is_english(english), "{english}");
    }
    for other in [
        "«Me» dźwiga «Load».",
        "Kowal kuje miecz.",
        "Bohater (Main_hero) wraca do domu.",
        "Герой ест.",
    ] {
        assert!(!is_english(other), "{other}");
    }
}
