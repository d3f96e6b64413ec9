#include "core/document/style/shipped_styles.h"

#include "core/document/fields/common.h"
#include <QJsonArray>

namespace inlay {
namespace {

struct Recipe {
    const char* name;
    const char* headingFont;
    const char* bodyFont;
    int titleWeight;
    double titleTracking;
    std::array<const char*, themeColorNames.size()> colors;
    QStringList palette;
};

QJsonObject textStyle(const char* font, double size, int weight, const char* color, double lineHeight,
                      double tracking = 0, double paragraphSpacing = 0) {
    return {{field::font.key, font},
            {field::sizeFactor.key, size},
            {field::fontWeight.key, weight},
            {field::color.key, color},
            {field::lineHeight.key, lineHeight},
            {field::tracking.key, tracking},
            {field::paragraphSpacing.key, paragraphSpacing}};
}

HouseStyle styleFrom(const Recipe& recipe) {
    HouseStyle style;
    style.set(field::name, recipe.name);
    style.set(field::headingFont, recipe.headingFont);
    style.set(field::bodyFont, recipe.bodyFont);
    for (std::size_t i = 0; i < themeColorNames.size(); ++i)
        style.setColor(themeColorNames.at(i), QColor(recipe.colors.at(i)));
    style.setRaw(field::palette, QJsonArray::fromStringList(recipe.palette));
    style.set(field::textStyles,
              {{"title", textStyle("@heading", 4, recipe.titleWeight, "@ink", 1.05, recipe.titleTracking)},
               {"heading", textStyle("@heading", 1.5, 700, "@accent", 1.2)},
               {"body", textStyle("@body", 1, 400, "@ink", 1.45, 0, 0.6)},
               {"caption", textStyle("@body", 0.875, 400, "@ink", 1.3)},
               {"source", textStyle("@body", 0.75, 400, "@muted", 1.3)}});
    return style;
}

} // namespace

const std::vector<HouseStyle>& shippedHouseStyles() {
    static const std::vector<HouseStyle> styles{
        styleFrom({"Plain",
                   "Inter",
                   "Inter",
                   800,
                   -0.025,
                   {"#ffffff", "#1c1f26", "#636a78", "#2456c9", "#d1541f", "#edf1f9"},
                   {"#2456c9", "#e0762f", "#2a9d8f", "#b8467c", "#e3b53b", "#7fa8e8", "#6a4fb3", "#7c8494"}}),
        styleFrom({"Broadsheet",
                   "Vollkorn",
                   "Charis SIL",
                   700,
                   -0.015,
                   {"#faf5ec", "#26211c", "#6e645a", "#a8281f", "#1f5c73", "#efe5d3"},
                   {"#1f5c73", "#b8392c", "#d9a441", "#5f9ea8", "#6b7a3a", "#7a4a6e", "#d98c6b", "#8c8277"}}),
        styleFrom({"Field guide",
                   "Roboto Slab",
                   "Lato",
                   700,
                   -0.01,
                   {"#f4f6ef", "#1d2a22", "#58685c", "#2c6b47", "#b5601c", "#e0e8d5"},
                   {"#2c6b47", "#d98a2b", "#3f7ea6", "#9db85c", "#a5452f", "#7b5e8f", "#8cc1c4", "#8a8a78"}}),
        styleFrom({"Placard",
                   "League Spartan",
                   "Manrope",
                   800,
                   -0.02,
                   {"#ffe9a8", "#1b1633", "#5a5270", "#b81d3a", "#27379b", "#fff6dc"},
                   {"#27379b", "#d62f45", "#0f8a7a", "#f07f1e", "#7a3fa0", "#4e9be0", "#1b1633", "#b0854a"}}),
        styleFrom({"Midnight",
                   "Manrope",
                   "Manrope",
                   800,
                   -0.025,
                   {"#101a2e", "#f0f3f9", "#a0acc4", "#ffc247", "#5cc8e6", "#1e2c48"},
                   {"#5cc8e6", "#ffc247", "#f47c8a", "#7ddca4", "#a996f5", "#f79a55", "#5b8def", "#8e9ab3"}}),
        styleFrom(
            {"Ember",
             "Vollkorn",
             "Lato",
             600,
             -0.015,
             {"#1e1a19", "#f5ece2", "#b5a79b", "#f2894f", "#8fc4b0", "#322a27"},
             {"#f2894f", "#8fc4b0", "#e9cd7a", "#d9647a", "#7fa3d1", "#b592c9", "#a9b665", "#9c8f85"}})};
    return styles;
}

} // namespace inlay
