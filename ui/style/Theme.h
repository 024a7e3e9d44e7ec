#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

namespace medview::ui {

/// The one spacing scale, in pixels.
namespace space {
inline constexpr int tight = 4;
inline constexpr int small = 8;
inline constexpr int medium = 12;
inline constexpr int large = 16;
inline constexpr int wide = 24;
} // namespace space

enum class Colour : std::uint8_t {
    Window,
    Surface,
    Sunken,
    Border,
    Outline,
    FieldEdge,
    Text,
    Muted,
    Accent,
    AccentText,
    AccentSoft,
    Danger,
    DangerSoft,
    Warning,
    WarningSoft,
    Rail,
    RailText,
    OnAccent,
};

void applyTheme(bool isDark);
/// In the theme now applied.
QColor colour(Colour role);
/// One of resources/icons, drawn in that colour of whichever theme is applied when it is painted.
QIcon icon(const QString &name, Colour role = Colour::Text);

QFont emphasised(QFont font);
QFont smaller(QFont font);
QFont codeFont();

} // namespace medview::ui
