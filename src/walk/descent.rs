//! One height, by the straight way down the tower. A [`Cursor`](super::Cursor) also keeps all that lies ahead.

use dashu_int::UBig;

use super::run_stack::copies_that_fit;
use super::{Block, Tower};
use crate::number::Int;

impl Tower {
    /// S_n, in a tower that covers it. These are the greedy Ostrowski digits of n.
    pub fn height_at(&self, n: &UBig) -> Int {
        let mut block = self.origin_longer_than(n);
        let mut height = self.starting_height();
        // So many steps of `block` come before step n, since the tower begins with the step j = 0.
        let mut before = n.clone();
        let mut small_before = loop {
            match (block.small_length(), u64::try_from(&before)) {
                (Some(_), Ok(small)) => break small,
                _ => block = block.child_after(&mut before, &mut height),
            }
        };
        while block.level > 0 {
            block = block.child_after_few(&mut small_before, &mut height);
        }
        &height + block.gain()
    }
}

impl Block<'_> {
    /// Passes the children that fit into `steps`, takes them off it, and returns the next child.
    fn child_after(self, steps: &mut UBig, height: &mut Int) -> Self {
        for (child, count) in self.runs() {
            let length = child.length();
            let mut left = count.clone();
            while !left.is_zero() && *steps >= *length {
                let copies = copies_that_fit(length, steps, &left);
                copies.take_off(length, steps);
                *height = child.height_after(height, &copies);
                left = &left - &copies;
            }
            if !left.is_zero() {
                return child;
            }
        }
        unreachable!("the block has more steps than are passed")
    }

    /// The same, for a block whose length is a machine integer.
    fn child_after_few(self, steps: &mut u64, height: &mut Int) -> Self {
        for (child, count) in self.runs() {
            let length = child.small_length().expect("a child is no longer than its block");
            if *steps < length {
                return child;
            }
            let count = count.to_u64().expect("there are no more copies than steps");
            let copies = count.min(*steps / length);
            *steps -= copies * length;
            *height = child.height_after(height, &Int::of_u64(copies));
            if copies < count {
                return child;
            }
        }
        unreachable!("the block has more steps than are passed")
    }
}
