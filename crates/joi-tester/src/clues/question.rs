//! A right answer to another question.

use joi_core::{Instance, Solver};

use super::Clue;
use super::experiment::Answer;
use crate::words::counted;

/// On a tiny case a wrong number fits a question by chance, so this many fresh ones must fit too.
const FEWEST_WRONG: usize = 3;

struct Question {
    code: &'static str,
    what: &'static str,
    optimum: fn(&Answer) -> Option<u32>,
}

const QUESTIONS: [Question; 3] = [
    Question {
        code: "open-time",
        what: "M minus the optimum: the time for which the door is open, not closed",
        optimum: |it| Some(it.instance.day_length() - it.expected),
    },
    Question {
        code: "other-keys",
        what: "the optimum for one key fewer than K",
        optimum: |it| optimum_with(&it.instance, it.instance.keys().checked_sub(1)?),
    },
    Question {
        code: "other-keys",
        what: "the optimum for one key more than K",
        optimum: |it| optimum_with(&it.instance, it.instance.keys() + 1),
    },
];

impl Question {
    fn fits(&self, answer: &Answer) -> bool {
        (self.optimum)(answer).map(i128::from) == Some(answer.printed)
    }
}

fn optimum_with(instance: &Instance, keys: usize) -> Option<u32> {
    Some(Solver::new(&instance.clone().with_keys(keys).ok()?).closed_time())
}

pub fn other_question(shown: &Answer, fresh: &[Answer]) -> Option<Clue> {
    if fresh.iter().filter(|answer| !answer.is_right()).count() < FEWEST_WRONG {
        return None;
    }
    let fits_all = |it: &&Question| fresh.iter().all(|answer| it.fits(answer)) && it.fits(shown);
    let question = QUESTIONS.iter().find(fits_all)?;
    let others = counted(fresh.len(), "other case");
    let message = format!("Here and in {others}, it printed {}.", question.what);
    Some(Clue::new(question.code, message))
}
