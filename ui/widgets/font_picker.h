#pragma once

#include "ui/widgets/controls.h"

namespace inlay::ui {

/// A font that is chosen by its part in the theme.
struct NamedFont {
    QString value; ///< as a document spells it, such as "@heading"
    QString name;
    QString family;
};

/// The installed families, each once, by the names that a text knows them by.
QStringList fontFamilies();

/// A button that opens a list to search, with each font in its own letters. The `named` ones come first.
Control fontControl(const Binding<QString>& font, const std::function<std::vector<NamedFont>()>& named = {});

} // namespace inlay::ui
