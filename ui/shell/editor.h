#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/shell/document_files.h"
#include "ui/shell/panes.h"
#include "ui/shell/registry.h"
#include "ui/shell/sections.h"

#include <QMainWindow>

namespace inlay::ui {

/// What a feature is given. It registers its actions, tools, panes and inspector sections here, and may keep
/// the reference for as long as the window lasts.
struct Editor {
    QMainWindow& window;
    Session& session;
    Canvas& canvas;
    ActionRegistry& actions;
    SectionRegistry& sections;
    Panes& panes;
    DocumentFiles& files;
    /// For slow work that the user waits for. The status bar shows it, and Escape cancels it.
    Background& jobs;
};

} // namespace inlay::ui
