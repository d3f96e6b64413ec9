#pragma once

#include <QString>

namespace inlay {

/// Gives the application object its name and its look.
void setUpApplication();

/// Shows the editor with `file` in it, or with the gallery if that is empty, and returns the exit code.
/// It makes the application object, so there must be none yet.
int runEditor(int argc, char** argv, const QString& file);

} // namespace inlay
