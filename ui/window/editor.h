#pragma once

#include "ui/actions/registry.h"
#include "ui/canvas/canvas.h"
#include "ui/files/document_files.h"
#include "ui/session/session.h"
#include "ui/window/main_window.h"

namespace inlay::ui {

/// What tools, actions and panes work with. It lasts as long as the window.
struct Editor {
    MainWindow& window;
    Session& session;
    Canvas& canvas;
    ActionRegistry& actions;
    DocumentFiles& files;
    /// For slow work that the user waits for. The status bar shows it, and Escape cancels it.
    Background& jobs;
};

} // namespace inlay::ui
