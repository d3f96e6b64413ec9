#pragma once

#include <QString>

#include <functional>

namespace inlay {

/// Runs the verb that the arguments name, with no display. Without a verb it calls `edit` with the file, if
/// any. Gives the exit code: 0 for success, 1 for bad input or an impossible layout, 2 for bad usage.
int runCommandLine(int argc, char** argv, const std::function<int(const QString& file)>& edit);

} // namespace inlay
