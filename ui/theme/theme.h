#pragma once

#include <QPalette>

namespace inlay::ui {

enum class Theme { Light, Dark };

/// The palette roles that hold the theme's colours, for widgets that paint themselves.
namespace role {
inline constexpr QPalette::ColorRole panel = QPalette::Window;
inline constexpr QPalette::ColorRole field = QPalette::Button;
inline constexpr QPalette::ColorRole desk = QPalette::Dark;
inline constexpr QPalette::ColorRole line = QPalette::Mid;
inline constexpr QPalette::ColorRole text = QPalette::WindowText;
inline constexpr QPalette::ColorRole muted = QPalette::PlaceholderText;
inline constexpr QPalette::ColorRole accent = QPalette::Highlight;
} // namespace role

/// These read well in both themes.
inline constexpr QColor errorColor{0xe5, 0x48, 0x4d};
inline constexpr QColor warningColor{0xe0, 0x8a, 0x00};

/// A colour of the theme in use.
QColor themeColor(QPalette::ColorRole role);
QColor withAlpha(QColor color, double alpha);

/// The theme that the user last chose, or else the one that suits the desktop.
Theme preferredTheme();
Theme currentTheme();
/// Sets the application's style, font and colours.
void applyTheme(Theme theme);
/// The same, and remembers it.
void chooseTheme(Theme theme);

} // namespace inlay::ui
