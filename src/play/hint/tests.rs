use super::*;
use crate::format::{Language, Problems};
use crate::game::Outcome;
use crate::narrate::Narrator;
use crate::play::LogTo;
use crate::testing::inline::{Inline, TAKE, WALK};

const WORLD: &str = "
    {Name: 'Road', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'Old_mill'}]},
    {Name: 'Old_mill', Items: [{Name: 'Cup'}, {Name: 'Brass_key'}], Connections: [{Destination: 'Road'}]}";
const WIN: &str = "{Title: 'Win', LSide: {Locations: [{Name: 'Road', Characters: [{Name: 'Hero', Items: [{Name: 'Brass_key'}]}]}]},
    Instructions: [{Op: 'winning'}]}";
const TEXT: &str = "[rule.Walk]\nlabel = 'Go to {the To}'\nkind = 'travel'\n[rule.Take]\nlabel = 'Take {the It}'\n";

struct Player {
    session: Session,
    hints: Hints,
}

impl Player {
    fn new(first_rules: &str, more_text: &str) -> Player {
        let (rules, text) =
            (&format!("{first_rules} {WALK}, {TAKE}"), &format!("{TEXT}{more_text}"));
        let game = Inline { world: WORLD, rules, automatic: WIN, text, ..Inline::default() }.game();
        let mut problems = Problems::default();
        let narrator = Narrator::load(&game, Language::default(), &mut problems);
        let narrator = narrator.unwrap_or_else(|| panic!("{problems}"));
        let session =
            Session::start(&game, narrator, Language::default(), 1, LogTo::Nowhere).unwrap();
        Player { session, hints: Hints::default() }
    }

    fn choose(&mut self, label: &str) {
        let choices = self.session.view().choices.clone();
        let choice = choices.iter().find(|choice| choice.label == label);
        self.session.make(choice.unwrap_or_else(|| panic!("no `{label}` in {choices:?}"))).unwrap();
    }

    /// Does what the hints say until they have no more to say.
    fn follow(&mut self) -> Vec<String> {
        let mut told = Vec::new();
        while let Hint { text: nudge, choice: Some(index), .. } = self.session.hint() {
            let label = self.session.view().choices[index].label.clone();
            self.choose(&label);
            told.push(format!("{nudge} {label}"));
        }
        told
    }

    fn has_won(&self) -> bool {
        self.session.game().outcome(self.session.state()) == Outcome::Won
    }
}

fn key_rule(title: &str, instruction: &str) -> String {
    format!("{{Title: '{title}', LSide: {{Locations: [{{Characters: [{{Name: 'Hero', IsObject: true}}], Items: [{{Name: 'Brass_key'}}]}}]}},
        Instructions: [{instruction}]}},")
}

#[test]
fn hints_nudge_in_the_narrators_words_and_lead_to_a_win() {
    let mut player = Player::new("", "");
    let told = [
        "You have yet to explore the old mill. Go to the old mill",
        "Think about the brass key. Take the brass key",
        "You have what you need to finish this. Go to the road",
    ];
    assert_eq!(player.follow(), told);
    assert!(player.has_won());
}

#[test]
fn the_way_is_kept_while_it_is_followed_and_sought_again_when_it_is_left() {
    let mut player = Player::new("", "");
    player.session.hint();
    player.choose("Go to the old mill");
    assert!(player.hints.ask(&mut player.session).is_some());
    player.choose("Take the cup");
    assert_eq!(player.hints.ask(&mut player.session), None);
    let hint = std::iter::repeat_with(|| player.hints.poll(&mut player.session)).flatten().next();
    let choice = &player.session.view().choices[hint.unwrap().choice.unwrap()];
    assert_eq!(choice.label, "Take the brass key");
    assert_eq!(player.hints.poll(&mut player.session), None);
}

#[test]
fn a_cancelled_question_is_never_answered() {
    let mut player = Player::new("", "");
    player.hints.ask(&mut player.session);
    let token = player.hints.thinking.as_ref().unwrap().token.clone();
    player.hints.cancel();
    assert!(token.is_cancelled() && player.hints.poll(&mut player.session).is_none());
}

#[test]
fn a_move_hidden_behind_anothers_label_is_not_hinted() {
    let rules = key_rule("Rub", "") + key_rule("Wish", "{Op: 'winning'}").as_str();
    let mut player =
        Player::new(&rules, "[rule.Rub]\nlabel = 'Rub it'\n[rule.Wish]\nlabel = 'Rub it'");
    assert_eq!(player.follow().len(), 3);
    assert!(player.has_won());
}

#[test]
fn a_spoilt_or_lost_game_is_offered_its_last_good_turn() {
    let ruins = [
        "{Op: 'delete', Nodes: 'Brass_key'}",
        "{Op: 'set', Attribute: 'Hero.IsDead', Value: true}",
    ];
    for (ruin, waits) in ruins.into_iter().zip([5, 0]) {
        let mut player = Player::new(&key_rule("Ruin", ruin), "[rule.Ruin]\nlabel = 'Ruin it'");
        ["Go to the old mill", "Wait", "Ruin it"]
            .into_iter()
            .for_each(|label| player.choose(label));
        (0..waits).for_each(|_| player.choose("Wait"));
        let hint = player.session.hint();
        assert!(matches!(hint, Hint { undo_to: Some(2), .. }), "{hint:?}");
        player.session.undo_to(2);
        assert_eq!(player.follow().len(), 2);
        assert!(player.has_won());
    }
}
