#pragma once

namespace inlay::test {

/// Makes the application on first use: offscreen unless QT_QPA_PLATFORM says otherwise, and with folders for
/// settings and data that are gone when the program ends.
void startApplication();

/// Empties those folders.
void forgetUser();

} // namespace inlay::test
