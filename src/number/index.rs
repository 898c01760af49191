//! Indices from ordinary integers and from text.

use dashu_int::{IBig, UBig};

use crate::{Error, Reason, Result, parse_index};

/// An index in any convenient form: an integer of any type, a [`UBig`], or text such as `"10^100"`. See [`index`].
///
/// This trait is sealed.
pub trait IntoIndex: sealed::Sealed {
    /// The index.
    ///
    /// # Errors
    /// If it is negative, or text that [`parse_index`] refuses.
    fn into_index(self) -> Result<UBig>;
}

mod sealed {
    pub trait Sealed {}
}

/// An index for the methods that take a [`UBig`].
///
/// ```
/// use detwalk::{Walk, index};
///
/// let extremes = Walk::parse("sqrt2", "0")?.extremes(&index(0)?, &index("10^6")?)?;
/// assert_eq!(extremes.max, 8.into());
/// assert!(index(-1).is_err());
/// # Ok::<(), detwalk::Error>(())
/// ```
///
/// # Errors
/// If `n` is negative, or text that [`parse_index`] refuses.
pub fn index(n: impl IntoIndex) -> Result<UBig> {
    n.into_index()
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        impl sealed::Sealed for $type {}

        impl IntoIndex for $type {
            fn into_index(self) -> Result<UBig> {
                UBig::try_from(IBig::from(self)).map_err(|_| Error::new(Reason::NotWhole, "An index must not be negative."))
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, UBig, i8, i16, i32, i64, i128, isize, IBig);

impl sealed::Sealed for &UBig {}

impl IntoIndex for &UBig {
    fn into_index(self) -> Result<UBig> {
        Ok(self.clone())
    }
}

impl sealed::Sealed for &str {}

impl IntoIndex for &str {
    fn into_index(self) -> Result<UBig> {
        parse_index(self)
    }
}
