#pragma once

#include "core/media/svg/xml.h"

#include <QStringList>

// Rewrites an SVG's CSS so that it can share a file with others. Every id and class gets `prefix`.

namespace inlay {

struct CssRule {
    QStringList selectors;
    QString declarations;
};

/// The text of all <style> elements at or below `node`.
QString styleSheetOf(const XmlNode& node);

/// At-rules are left out, as librsvg ignores them.
std::vector<CssRule> parseStyleSheet(const QString& sheet);

/// A property's value with its url(#id) references renamed, or a null string if it could reach outside the
/// file.
QString scopeCssValue(const QString& value, const QString& prefix);

/// "name: value; …" without the declarations that reach outside, or that are named in `dropped`.
QString scopeCssDeclarations(const QString& declarations, const QString& prefix,
                             const QStringList& dropped = {});

struct ScopedStyleSheet {
    QString css;
    /// Some selector names no class or id. It then matches only elements of the class `prefix`.
    bool needsMarkerClass = false;
};

/// ":root" becomes the class `prefix` + "root".
ScopedStyleSheet scopeStyleSheet(const QString& css, const QString& prefix);

} // namespace inlay
