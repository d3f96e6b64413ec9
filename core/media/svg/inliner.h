#pragma once

#include "core/media/svg/xml.h"

#include <QStringList>

namespace inlay {

/// An <svg> element that is safe to put in another file, next to others and to copies of itself.
class InlineSvg {
public:
    /// Keeps only what draws: no scripts, handlers, animation, foreign content or outward references. Its
    /// images must have been through embedImages. Throws InputError, naming `path`, if it draws too much.
    InlineSvg(XmlNode root, const QString& path);

    /// With `unique` at the start of all its ids and styled classes.
    QByteArray markup(const QByteArray& unique) const;
    const QStringList& warnings() const { return warnings_; }

private:
    QByteArray template_;
    QStringList warnings_;
};

} // namespace inlay
