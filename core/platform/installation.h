#pragma once

#include <QString>

namespace inlay {

/// A file or folder that ships with Inlay, such as "samples", in a build folder or an installation.
QString dataPath(const QString& name);

/// A helper program that ships with Inlay.
QString helperPath(const QString& name);

} // namespace inlay
