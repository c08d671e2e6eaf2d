use super::*;
use ratatui::style::Color;

fn parsed(text: &str) -> Result<Theme, String> {
    let mut problems = Problems::default();
    Theme::parse("mine".to_owned(), &SourceFile::new("mine.toml", text), &mut problems)
        .ok_or_else(|| problems.to_string())
}

/// As the Web Content Accessibility Guidelines define it.
fn contrast(style: Style) -> Option<f64> {
    let luminance = |color| {
        let rgb = match color {
            Color::Rgb(r, g, b) => [r, g, b],
            Color::Indexed(index) => color::palette(index),
            _ => return None,
        };
        let [r, g, b] = rgb.map(|channel| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        Some(0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    };
    let (ink, paper) = (luminance(style.fg?)?, luminance(style.bg?)?);
    Some(ink.max(paper) / ink.min(paper))
}

#[test]
fn built_in_themes_are_valid_and_name_every_role() {
    for (name, text) in BUILT_IN {
        assert_eq!(parsed(text).unwrap().styles, Theme::built_in(name).unwrap().styles);
        assert!(ROLES.iter().all(|(role, _)| text.contains(&format!("\n{role} = "))), "{name}");
    }
}

#[test]
fn text_is_legible_at_every_depth() {
    for (name, least) in [("dark", 4.5), ("light", 4.5), ("high-contrast", 7.0)] {
        for (role_name, role) in ROLES {
            let style = |depth| Theme::built_in(name).unwrap().reduced(depth).style(role);
            assert_ne!(style(Depth::Sixteen).fg, style(Depth::Sixteen).bg, "{name} {role_name}");
            for depth in [Depth::Full, Depth::Palette].into_iter().filter(|_| role != Role::Border)
            {
                let found = contrast(style(depth)).unwrap();
                assert!(found >= least, "{name} {role_name} {depth:?}: {found}");
            }
        }
    }
}

#[test]
fn monochrome_has_no_colour() {
    let theme = Theme::built_in(COLORLESS).unwrap();
    assert!(theme.styles.iter().all(|style| style.fg.is_none() && style.bg.is_none()));
}

#[test]
fn a_format_1_theme_patches_its_base() {
    let frozen = "format = 1\nbase = \"light\"\n\n[style]\ntitle = \"bold underline #a04 on bright-white\"\nexit = \"25\"\n";
    let (theme, light) = (parsed(frozen).unwrap(), Theme::built_in("light").unwrap());
    let title = Style::new().fg(Color::Rgb(0xaa, 0, 0x44)).bg(Color::White).bold().underlined();
    assert_eq!(theme.style(Role::Title), title);
    assert_eq!(theme.style(Role::Exit), light.style(Role::Text).fg(Color::Indexed(25)));
    assert_eq!(theme.style(Role::Person), light.style(Role::Person));
}

#[test]
fn loosely_typed_themes_mean_the_same() {
    let clean = parsed("base = 'light'\n[style]\nbad = 'bold bright-red on #ffffff'");
    let loose =
        "# mine\nFormat = '1'\nBASE = ' Light '\n\n[Style]\nBad = ' Bold,  Bright_Red ON #FFF '";
    assert_eq!(parsed(loose).unwrap(), clean.unwrap());
}

#[test]
fn mistakes_are_named_with_a_fix() {
    for (text, expected) in [
        ("[style]\ntitel = 'red'", "did you mean `title`?"),
        ("[style]\ntitle = 'blod red'", "did you mean `bold`?"),
        ("[style]\n\ntitle = '#12345'", "mine.toml:3:9"),
        ("[style]\ntitle = 'red on'", "needs a colour"),
        ("[style]\ntitle = 'red blue'", "second colour"),
        ("base = 'ligth'", "did you mean `light`?"),
        ("format = 2\nglow = true", "newer format 2"),
    ] {
        let message = parsed(text).unwrap_err();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_file_in_the_themes_folder_patches_its_namesake() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["light.toml", "sea.toml"] {
        std::fs::write(folder.path().join(name), "[style]\nkey = 'blue'").unwrap();
    }
    assert_eq!(Theme::names(Some(folder.path()))[BUILT_IN.len()..], ["sea"]);
    let theme = Theme::load("light", Some(folder.path()), &mut Problems::default()).unwrap();
    let paper = Theme::built_in("light").unwrap().style(Role::Text);
    assert_eq!(theme.style(Role::Key), paper.fg(Color::Blue));
}

#[test]
fn depth_follows_what_the_terminal_announces() {
    assert_eq!(Depth::announced("xterm-256color", "truecolor"), Depth::Full);
    assert_eq!(Depth::announced("tmux-256color", ""), Depth::Palette);
    assert_eq!(Depth::announced("linux", ""), Depth::Sixteen);
    assert_eq!(Depth::Palette.nearest(Color::Rgb(255, 135, 0)), Color::Indexed(208));
    assert_eq!(Depth::Sixteen.nearest(Color::Rgb(0x27, 0x54, 0x9e)), Color::Blue);
}
