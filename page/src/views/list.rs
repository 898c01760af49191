//! The types that hold one thing for each view, made from the list of views.

/// Takes `Variant = folder::Type` for each view. The folder's name is also the value of the `view` parameter.
macro_rules! views {
    ($($variant:ident = $folder:ident::$view:ident,)+) => {
        use serde::{Deserialize, Serialize};
        use ts_rs::TS;

        use $crate::scene::{Param, Parameters, Params, Scene, SceneCommand, WindowRole, keyword};
        use $crate::view::{Alternative, Context, Report, View};
        use detwalk::unstable::Listed;
        use detwalk::{Result, Walk};

        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum ViewName {
            $($variant,)+
        }

        impl ViewName {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn window_role(self) -> WindowRole {
                match self {
                    $(Self::$variant => $folder::$view::WINDOW_ROLE,)+
                }
            }

            pub fn takes_arc(self) -> bool {
                match self {
                    $(Self::$variant => $folder::$view::TAKES_ARC,)+
                }
            }

            #[cfg(test)]
            pub fn examples(self) -> &'static [(&'static str, &'static str)] {
                match self {
                    $(Self::$variant => $folder::$view::EXAMPLES,)+
                }
            }
        }

        impl Param for ViewName {
            fn read(text: &str) -> Result<Self> {
                keyword(text, &[$((stringify!($folder), Self::$variant)),+])
            }

            fn write(&self) -> String {
                match self {
                    $(Self::$variant => stringify!($folder).to_owned(),)+
                }
            }
        }

        #[derive(Clone, Debug, Default)]
        pub(crate) struct AllSettings {
            $($folder: <$folder::$view as View>::Settings,)+
        }

        /// Each asks the [`View`] of this name.
        impl AllSettings {
            pub fn turn_to(&mut self, view: ViewName, list: Listed) {
                match view {
                    $(ViewName::$variant => $folder::$view::turn_to(list, &mut self.$folder),)+
                }
            }

            pub fn suit_any_arc(&mut self, view: ViewName) {
                match view {
                    $(ViewName::$variant => $folder::$view::suit_any_arc(&mut self.$folder),)+
                }
            }

            pub fn alternatives(&self, view: ViewName) -> Vec<Alternative<Self>> {
                match view {
                    $(ViewName::$variant => {
                        let among_all = |own| Self { $folder: own, ..self.clone() };
                        let alternatives = $folder::$view::alternatives(&self.$folder);
                        alternatives.into_iter().map(|alternative| alternative.map_settings(among_all)).collect()
                    })+
                }
            }
        }

        impl Parameters for AllSettings {
            fn defaults() -> Vec<(&'static str, &'static str)> {
                [$(<$folder::$view as View>::Settings::defaults()),+].concat()
            }

            fn assign(&mut self, name: &str, text: &str) -> Result<()> {
                $(self.$folder.assign(name, text)?;)+
                Ok(())
            }

            fn written(&self) -> Params {
                [$(self.$folder.written()),+].concat()
            }
        }

        /// What a visitor can do besides setting parameters.
        #[derive(Deserialize, TS)]
        #[serde(rename_all = "lowercase")]
        pub(crate) enum Command {
            Scene(SceneCommand),
            $($variant(<$folder::$view as View>::Command),)+
        }

        impl Command {
            pub fn apply(
                &self,
                on_show: ViewName,
                scene: &mut Scene,
                settings: &mut AllSettings,
                walk: &mut Walk,
            ) -> Result<()> {
                match self {
                    Self::Scene(command) => {
                        if matches!(command, SceneCommand::Reveal) {
                            match on_show {
                                $(ViewName::$variant => $folder::$view::reveal(scene, &mut settings.$folder),)+
                            }
                        }
                        command.apply(scene, on_show.window_role())
                    }
                    $(Self::$variant(command) => $folder::$view::apply(command, scene, &mut settings.$folder, walk),)+
                }
            }
        }

        #[derive(Default, Deserialize, TS)]
        #[serde(default)]
        pub(crate) struct Transients {
            $($folder: <$folder::$view as View>::Transient,)+
        }

        /// Only the view on show has one.
        #[derive(Default, Serialize, TS)]
        pub(crate) struct Readouts {
            $($folder: Option<<$folder::$view as View>::Readout>,)+
        }

        /// Every view, with its memory.
        #[derive(Default)]
        pub(crate) struct Views {
            $($folder: $folder::$view,)+
        }

        impl Views {
            pub fn show(
                &mut self,
                name: ViewName,
                context: &mut Context<'_>,
                settings: &AllSettings,
                transients: &Transients,
            ) -> Result<Report<Readouts>> {
                Ok(match name {
                    $(ViewName::$variant => {
                        let report = self.$folder.show(context, &settings.$folder, &transients.$folder)?;
                        report.map_readout(|readout| Readouts { $folder: Some(readout), ..Readouts::default() })
                    })+
                })
            }
        }
    };
}
pub(super) use views;
