#include "ui/window/main_window.h"

#include "ui/features/arrange/arrange.h"
#include "ui/features/charts/charts.h"
#include "ui/features/clipboard/clipboard_actions.h"
#include "ui/features/devices/devices.h"
#include "ui/features/editing/editing.h"
#include "ui/features/files/files.h"
#include "ui/features/gallery/gallery.h"
#include "ui/features/layers/panels.h"
#include "ui/features/packing/packing.h"
#include "ui/features/pictures/pictures.h"
#include "ui/features/tables/tables.h"
#include "ui/features/text/text.h"
#include "ui/shell/editor.h"
#include "ui/shell/inspector.h"
#include "ui/window/bars.h"

#include "ui/features/callouts/callouts.h"
#include "ui/features/house_style/house_style.h"
#include "ui/features/library/library.h"
#include "ui/features/shapes/shapes.h"
#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace inlay::ui {
namespace {

constexpr QSize preferredWindowSize{1440, 900};
constexpr auto geometrySetting = "window/geometry";

/// Their order is that of the menus' entries, and of the canvas's tools from the bottom up.
constexpr std::array features{addFiles,   addEditing,  addArrange, addFileDropping, addPanels,
                              addPacking, addTables,   addCharts,  addDevices,      addPictures,
                              addShapes,  addCallouts, addLibrary, addHouseStyle,   addTextFeature};

} // namespace

struct MainWindow::Parts {
    explicit Parts(MainWindow& window)
        : canvas(new Canvas(session)), actions(window, *canvas),
          files(session, window), editor{window, session, *canvas, actions, sections, *panes, files, jobs} {}

    Background::Stragglers stragglers;
    Session session;
    Canvas* canvas;
    ActionRegistry actions;
    SectionRegistry sections;
    Panes* panes = new Panes;
    DocumentFiles files;
    Background jobs;
    Editor editor;
    QStackedWidget* pages = new QStackedWidget;
    QWidget* workspace = nullptr;
    QWidget* gallery = nullptr;
};

MainWindow::MainWindow() : parts_(std::make_unique<Parts>(*this)) {
    Editor& editor = parts_->editor;
    editor.panes.add(PaneSide::Beside, parts_->canvas);
    editor.panes.add(PaneSide::Right, new Inspector(editor));
    for (const auto addFeature : features)
        addFeature(editor);
    editor.actions.add(
        Menu::View, {{.id = "view.nextPane", .text = tr("&Next Pane"), .shortcuts = {"F6"}, .run = [&editor] {
                          editor.panes.focusNextSide();
                      }}});

    parts_->workspace = makeWorkspace();
    parts_->gallery = new Gallery(editor);
    parts_->pages->addWidget(parts_->gallery);
    parts_->pages->addWidget(parts_->workspace);
    setCentralWidget(parts_->pages);
    setMenuBar(makeMenuBar(editor));
    setStatusBar(makeStatusBar(editor));
    setWindowIcon(QIcon(":/icons/inlay.svg"));
    resize(preferredWindowSize.boundedTo(screen()->availableSize()));
    restoreGeometry(QSettings().value(geometrySetting).toByteArray());
    editor.panes.restoreWidths();

    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged})
        connect(&editor.session, signal, &editor.actions, &ActionRegistry::refresh);
    connect(parts_->canvas, &Canvas::modeChanged, &editor.actions, &ActionRegistry::refresh);
    connect(&editor.session.history(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { setWindowModified(!clean); });
    connect(&editor.files, &DocumentFiles::changed, this, &MainWindow::showDocumentState);
    connect(&editor.session, &Session::loaded, this, [this] { parts_->jobs.cancel(); });
    connect(&editor.session, &Session::loaded, parts_->canvas, qOverload<>(&QWidget::setFocus));
    showDocumentState();
}

MainWindow::~MainWindow() {
    // The widgets refer to the parts, so they must go first.
    delete takeCentralWidget();
    delete statusBar();
}

Editor& MainWindow::editor() const {
    return parts_->editor;
}

QWidget* MainWindow::makeWorkspace() {
    auto* workspace = new QWidget;
    auto* layout = new QVBoxLayout(workspace);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeToolbar(parts_->editor));
    layout->addWidget(parts_->panes, 1);
    return workspace;
}

void MainWindow::showDocumentState() {
    const bool open = parts_->files.isOpen();
    QWidget* page = open ? parts_->workspace : parts_->gallery;
    if (parts_->pages->currentWidget() != page) {
        parts_->pages->setCurrentWidget(page);
        (open ? parts_->canvas : page)->setFocus();
    }
    statusBar()->setVisible(open);
    setWindowTitle(open ? tr("%1[*] – Inlay").arg(parts_->files.name().replace("[*]", "[*][*]"))
                        : "Inlay[*]");
    parts_->actions.setDocumentShown(open);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_) {
        // The answer comes at once, or else after a save has been written.
        parts_->files.whenSafeToLeave([this] {
            mayClose_ = true;
            QMetaObject::invokeMethod(
                this, [this] { close(); }, Qt::QueuedConnection);
        });
    }
    if (mayClose_) {
        QSettings().setValue(geometrySetting, saveGeometry());
        parts_->panes->saveWidths();
    }
    event->setAccepted(mayClose_);
}

} // namespace inlay::ui
