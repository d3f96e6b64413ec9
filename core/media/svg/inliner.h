#pragma once

#include "core/media/svg/xml.h"

#include <QStringList>

#include <functional>

namespace inlay {

/// An <svg> element that is safe to put in another file, next to others and to copies of itself.
class InlineSvg {
public:
    /// Gives the data: URL to use for an image's address, or nothing to leave the image out.
    using EmbedImage = std::function<QString(const QString& address)>;

    /// Keeps only what draws: no scripts, handlers, animation, foreign content or outward references.
    InlineSvg(XmlNode root, const EmbedImage& embedImage);

    /// With `unique` at the start of all its ids and styled classes.
    QByteArray markup(const QByteArray& unique) const;
    const QStringList& warnings() const { return warnings_; }

private:
    QByteArray template_;
    QStringList warnings_;
};

} // namespace inlay
