#include "core/media/fonts.h"

#include "core/support/releaser.h"
#include "core/support/text.h"

#include <QSet>

#include <fontconfig/fontconfig.h>

namespace inlay {
namespace {

/// Fontconfig ignores case and spaces.
QString fontKey(const QString& family) {
    return family.toLower().remove(' ');
}

QSet<QString> listInstalledFonts() {
    const std::unique_ptr<FcPattern, Releaser<FcPatternDestroy>> any(FcPatternCreate());
    const std::unique_ptr<FcObjectSet, Releaser<FcObjectSetDestroy>> wanted(
        FcObjectSetBuild(FC_FAMILY, nullptr));
    const std::unique_ptr<FcFontSet, Releaser<FcFontSetDestroy>> fonts(
        FcFontList(nullptr, any.get(), wanted.get()));
    QSet<QString> keys;
    for (int i = 0; fonts && i < fonts->nfont; ++i) {
        FcChar8* name = nullptr;
        for (int n = 0; FcPatternGetString(fonts->fonts[i], FC_FAMILY, n, &name) == FcResultMatch; ++n)
            keys.insert(fontKey(QString::fromUtf8(reinterpret_cast<const char*>(name))));
    }
    if (keys.contains("liberationsans"))
        keys.unite({"arial", "helvetica", "timesnewroman", "times", "couriernew", "courier"});
    return keys;
}

} // namespace

QString missingFont(const QString& families) {
    static const QSet<QString> generic{"",          "sans",    "sans-serif", "serif",   "monospace",
                                       "system-ui", "cursive", "fantasy",    "inherit", "initial"};
    const QStringList names = splitFontList(families);
    if (generic.contains(fontKey(names.value(0))))
        return {};
    static const QSet<QString> installed = listInstalledFonts();
    const auto isInstalled = [](const QString& name) { return installed.contains(fontKey(name)); };
    return std::ranges::any_of(names, isInstalled) ? QString() : names.front();
}

QString missingFontWarning(const QString& family) {
    return QString("the font \"%1\" is not installed, so another stands in").arg(family.left(80));
}

} // namespace inlay
