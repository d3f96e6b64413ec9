#include "ui/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QSettings>

namespace inlay::ui {
namespace {

constexpr auto darkSetting = "look/dark";

struct Swatch {
    const char* name; ///< as the style sheet spells it
    const char* light;
    const char* dark;
    std::vector<QPalette::ColorRole> roles;
};

std::vector<Swatch> swatches() {
    return {
        {"@panel", "#ffffff", "#232429", {role::panel, QPalette::Base}},
        {"@field", "#f2f3f5", "#303239", {role::field, QPalette::AlternateBase}},
        {"@raised", "#ffffff", "#4a4d57", {QPalette::Light}},
        {"@hover", "#e9eaee", "#3a3c45", {QPalette::Midlight}},
        {"@desk", "#eceef1", "#17181b", {role::desk}},
        {"@line", "#e1e3e8", "#35373f", {role::line}},
        {"@text", "#1c1f26", "#e9eaee", {role::text, QPalette::Text, QPalette::ButtonText}},
        {"@muted", "#676d7a", "#9ca1ad", {role::muted}},
        {"@faint", "#b9bdc7", "#5c606b", {}},
        {"@accent", "#4361ee", "#6f88ff", {role::accent, QPalette::Link}},
        {"@tint", "#e8ecfe", "#313a61", {}},
        {"@onAccent", "#ffffff", "#10132a", {QPalette::HighlightedText}},
    };
}

} // namespace

QColor themeColor(QPalette::ColorRole role) {
    return QApplication::palette().color(QPalette::Active, role);
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

Theme preferredTheme() {
    return QSettings().value(darkSetting, currentTheme() == Theme::Dark).toBool() ? Theme::Dark
                                                                                  : Theme::Light;
}

Theme currentTheme() {
    return themeColor(role::panel).lightness() < themeColor(role::text).lightness() ? Theme::Dark
                                                                                    : Theme::Light;
}

void applyTheme(Theme theme) {
    QFile file(":/editor.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    QPalette palette;
    for (const Swatch& swatch : swatches()) {
        const char* color = theme == Theme::Dark ? swatch.dark : swatch.light;
        sheet.replace(swatch.name, color);
        for (const QPalette::ColorRole each : swatch.roles)
            palette.setColor(each, QColor(color));
    }
    for (const QPalette::ColorRole each : {role::text, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, each, withAlpha(palette.color(role::text), 0.3));

    QFont font("Inter");
    font.setPixelSize(12);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle("Fusion");
    QApplication::setFont(font);
    QApplication::setPalette(palette);
    qApp->setStyleSheet(sheet);
}

void chooseTheme(Theme theme) {
    QSettings().setValue(darkSetting, theme == Theme::Dark);
    applyTheme(theme);
}

} // namespace inlay::ui
