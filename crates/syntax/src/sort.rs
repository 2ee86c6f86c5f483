//! What the reader can tell of an expression without computing it.

use crate::signature::Yields;
use crate::tree::{Bracket, Call, CallRing, Counting, Expr, Form, Sort};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The sorts of a list's items are remembered only up to this many lists deep.
const DEEPEST_ITEMS: usize = 3;

impl Sort {
    /// Tells whether the value has items that generate an ideal.
    pub(crate) fn is_collection(&self) -> bool {
        matches!(
            self,
            Self::List(_) | Self::Matrix | Self::Ideal(_) | Self::Basis
        )
    }

    pub(crate) fn is_matrix(&self) -> bool {
        match self {
            Self::List(Some(rows)) => matches!(rows.first(), Some(Self::List(_))),
            other => *other == Self::Matrix,
        }
    }

    pub(crate) fn is_ideal(&self) -> bool {
        matches!(self, Self::Ideal(_) | Self::Basis)
    }

    /// Tells whether the value is a number, a polynomial or a quotient of polynomials.
    pub(crate) fn is_scalar(&self) -> bool {
        matches!(self, Self::Number | Self::Variable(_) | Self::Polynomial)
    }

    pub(crate) fn has_items(&self) -> bool {
        self.is_collection() || matches!(self, Self::Variety | Self::Components | Self::Division)
    }

    /// Gives the sorts of the items, where the list was written out.
    pub(crate) fn items(&self) -> Option<&[Self]> {
        match self {
            Self::List(items) | Self::Ideal(items) => items.as_deref(),
            _ => None,
        }
    }

    /// Gives the sort of the item at a position from 0, or of any item.
    pub(crate) fn item(&self, position: Option<usize>) -> Self {
        match (self, position) {
            (Self::Components, _) => Self::Basis,
            (Self::Division, Some(0)) | (Self::Matrix | Self::Variety, _) => Self::List(None),
            (Self::List(Some(items)), Some(position)) if position < items.len() => {
                items[position].clone()
            }
            (Self::List(Some(items)), _) if items.iter().any(Self::is_collection) => {
                Self::List(None)
            }
            _ => Self::Polynomial,
        }
    }

    /// Forgets the items of lists that lie more than `depth` lists deep.
    fn shallow(&self, depth: usize) -> Self {
        match self {
            Self::List(Some(_)) if depth == 0 => Self::List(None),
            Self::Ideal(Some(_)) if depth == 0 => Self::Ideal(None),
            Self::List(Some(items)) if items.iter().any(|item| item.items().is_some()) => {
                // A list of many long lists would take much memory to describe.
                let inner_depth = if items.len() > 16 { 0 } else { depth - 1 };
                Self::List(Some(
                    items.iter().map(|item| item.shallow(inner_depth)).collect(),
                ))
            }
            _ => self.clone(),
        }
    }
}

impl Expr {
    pub(crate) fn sort(&self) -> Sort {
        match &self.form {
            Form::Number(_) => Sort::Number,
            Form::Variable(name) | Form::Generator(name) => Sort::Variable(name.clone()),
            Form::Name(reference) => reference.sort.clone(),
            Form::Text(_) | Form::Range(_) => Sort::Other,
            Form::Sum(parts) | Form::Product(parts) => {
                sort_of_arithmetic(parts.iter().map(|(_, part)| part))
            }
            Form::Power(pair) => sort_of_arithmetic(pair.iter().take(1)),
            Form::Equation(_) => Sort::Polynomial,
            Form::Item(pair, counting) => sort_of_item(&pair[0].sort(), &pair[1], *counting),
            Form::Group(inner) => inner.sort(),
            Form::List(bracket, items) => {
                let sorts: Rc<[Sort]> = items.iter().map(Self::sort).collect();
                match bracket {
                    Bracket::Angle if sorts.iter().any(Sort::is_collection) => {
                        sort_of_flattened(&sorts)
                    }
                    Bracket::Angle => Sort::Ideal(Some(sorts)),
                    _ => Sort::List(Some(sorts)).shallow(DEEPEST_ITEMS),
                }
            }
            Form::Apply(application) => sort_after_substitution(application.function.sort()),
            Form::Call(call) => sort_of_call(call),
            Form::Comprehension(comprehension) => match comprehension.item.sort() {
                Sort::List(_) => Sort::Matrix,
                _ => Sort::List(None),
            },
            Form::Counter(counter) => counter.sort.clone(),
            Form::Indexed(indexed) => match indexed.names.first().map(Self::sort) {
                Some(sort) if sort.is_collection() => sort_after_substitution(sort),
                _ => Sort::Polynomial,
            },
            Form::Condition(_) => Sort::Other,
            Form::Root(..) | Form::ImaginaryUnit | Form::Trigonometric(..) => Sort::Polynomial,
        }
    }

    /// Gives the name of the variable that the expression is.
    pub(crate) fn as_variable(&self) -> Option<String> {
        match self.sort() {
            Sort::Variable(name) => Some(name),
            _ => None,
        }
    }

    /// Gives the names in one bare variable or in a list of them, each once.
    pub(crate) fn as_variables(&self) -> Option<Vec<String>> {
        let sort = self.sort();
        let mut names = Vec::new();
        for item in sort.items().unwrap_or(std::slice::from_ref(&sort)) {
            let Sort::Variable(name) = item else {
                return None;
            };
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
        (!names.is_empty()).then_some(names)
    }

    /// Lists the variables that the value can have.
    pub(crate) fn variables(&self) -> BTreeSet<String> {
        let mut names = BTreeSet::new();
        self.walk(&mut |inner| {
            let name = match &inner.form {
                Form::Variable(name) => name,
                // The stem stands for all the variables that have it.
                Form::Indexed(indexed) => &indexed.stem,
                _ => return,
            };
            if !names.contains(name) {
                names.insert(name.clone());
            }
        });
        for reference in self.references() {
            names.extend(reference.variables.iter().cloned());
        }
        names
    }

    /// Gives the ring that was stated by the call that made this value.
    pub(crate) fn call_ring(&self) -> Option<&CallRing> {
        match &self.ungrouped().form {
            Form::Call(call) => call.ring.as_ref(),
            Form::Name(reference) => reference.call_ring.as_ref(),
            _ => None,
        }
    }
}

fn sort_of_arithmetic<'a>(operands: impl Iterator<Item = &'a Expr>) -> Sort {
    let mut result = Sort::Number;
    for operand in operands {
        let sort = operand.sort();
        result = match (&result, &sort) {
            (_, Sort::Number) => result,
            (Sort::Basis | Sort::List(_), _) if sort.is_matrix() => Sort::List(None),
            _ if sort.is_matrix() => Sort::Matrix,
            // A matrix times a vector is a vector.
            (Sort::Matrix | Sort::List(_), Sort::List(_)) => Sort::List(None),
            _ if sort.is_collection() => Sort::Basis,
            _ if result.is_collection() => result,
            _ => Sort::Polynomial,
        };
    }
    result
}

fn sort_of_item(list: &Sort, index: &Expr, counting: Counting) -> Sort {
    let count = if *list == Sort::Division {
        Some(2)
    } else {
        list.items().map(<[Sort]>::len)
    };
    let index = index.as_count().and_then(|index| i64::try_from(index).ok());
    list.item(
        index
            .zip(count)
            .and_then(|(index, count)| counting.position(index, count)),
    )
}

/// The ideal of one computed basis still has that basis for its generators.
fn sort_of_flattened(items: &[Sort]) -> Sort {
    if items == [Sort::Basis] {
        Sort::Basis
    } else {
        Sort::Ideal(None)
    }
}

fn sort_after_substitution(before: Sort) -> Sort {
    match before {
        _ if before.is_matrix() => Sort::Matrix,
        Sort::List(_) => Sort::List(None),
        Sort::Ideal(_) => Sort::Ideal(None),
        Sort::Basis => Sort::Basis,
        _ => Sort::Polynomial,
    }
}

fn sort_of_call(call: &Call) -> Sort {
    let first = || {
        call.arguments
            .iter()
            .flatten()
            .next()
            .map_or(Sort::Other, |first| first.value.sort())
    };
    if call.is_mapped {
        return if first() == Sort::Basis {
            Sort::Basis
        } else {
            Sort::Ideal(None)
        };
    }
    match call.signature.yields {
        Yields::Number => Sort::Number,
        Yields::Polynomial => Sort::Polynomial,
        Yields::ItemByItem => match first() {
            Sort::List(Some(items)) if items.len() == 1 && items[0].is_scalar() => Sort::Polynomial,
            list @ (Sort::List(_) | Sort::Matrix) => sort_after_substitution(list),
            _ => Sort::Polynomial,
        },
        Yields::Matrix => Sort::Matrix,
        Yields::Variety => Sort::Variety,
        Yields::List => Sort::List(None),
        Yields::Ideal => Sort::Basis,
        Yields::LikeFirst if call.signature.takes_values() => sort_after_substitution(first()),
        // The first argument is looked at once, or nested calls would take exponential time.
        Yields::LikeFirst => match first() {
            Sort::List(_) if call.signature.name == "lt" => Sort::List(None),
            sort if sort.is_collection() => Sort::Basis,
            _ => Sort::Polynomial,
        },
        Yields::Components => Sort::Components,
        Yields::Division => Sort::Division,
        Yields::Truth | Yields::Display => Sort::Other,
    }
}
