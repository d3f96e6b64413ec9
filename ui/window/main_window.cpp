#include "ui/window/main_window.h"

#include "ui/actions/action_sets.h"
#include "ui/actions/splitting.h"
#include "ui/charts/charts.h"
#include "ui/devices/devices.h"
#include "ui/files/autosave.h"
#include "ui/files/link_report.h"
#include "ui/gallery/gallery.h"
#include "ui/packing/packing.h"
#include "ui/panels/panels.h"
#include "ui/tables/tables.h"
#include "ui/tools/tools.h"
#include "ui/window/bars.h"
#include "ui/window/editor.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace inlay::ui {
namespace {

constexpr QSize preferredWindowSize{1440, 900};
constexpr int leftWidth = 220;
constexpr int rightWidth = 284;

constexpr auto geometrySetting = "window/geometry";
constexpr auto columnsSetting = "window/columns";
constexpr auto leftPanesSetting = "window/leftPanes";

QSplitter* makeSplitter(Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

} // namespace

struct MainWindow::Parts {
    explicit Parts(MainWindow& window)
        : canvas(new Canvas(session)), actions(window, *canvas),
          files(session, window), editor{window, session, *canvas, actions, files, jobs} {}

    Background::Stragglers stragglers;
    Session session;
    Canvas* canvas;
    ActionRegistry actions;
    DocumentFiles files;
    Background jobs;
    Editor editor;
    QStackedWidget* pages = new QStackedWidget;
    QWidget* workspace = nullptr;
    QWidget* gallery = nullptr;
    QSplitter* columns = makeSplitter(Qt::Horizontal);
    /// By PaneSide.
    std::array<QSplitter*, 3> sides{makeSplitter(Qt::Vertical), makeSplitter(Qt::Horizontal),
                                    makeSplitter(Qt::Vertical)};
};

MainWindow::MainWindow() : parts_(std::make_unique<Parts>(*this)) {
    Editor& editor = parts_->editor;
    addPane(PaneSide::Beside, parts_->canvas);
    ui::addActions(editor);
    addTools(editor);
    addPanels(editor);
    addPacking(editor);
    addTables(editor);
    addCharts(editor);
    addDevices(editor);
    addAutosave(editor);
    addLinkReport(editor);
    addSplitting(editor);
    addPaneCycling();

    parts_->workspace = makeWorkspace();
    parts_->gallery = new Gallery(editor);
    parts_->pages->addWidget(parts_->gallery);
    parts_->pages->addWidget(parts_->workspace);
    setCentralWidget(parts_->pages);
    setMenuBar(makeMenuBar(editor));
    setStatusBar(makeStatusBar(editor));
    setWindowIcon(QIcon(":/icons/inlay.svg"));
    resize(preferredWindowSize.boundedTo(screen()->availableSize()));
    restoreArrangement();

    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged})
        connect(&editor.session, signal, &editor.actions, &ActionRegistry::refresh);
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

void MainWindow::addPane(PaneSide side, QWidget* pane, int stretch) {
    QSplitter* splitter = parts_->sides.at(static_cast<std::size_t>(side));
    splitter->addWidget(pane);
    splitter->setStretchFactor(splitter->count() - 1, stretch);
}

QWidget* MainWindow::makeWorkspace() {
    QSplitter* columns = parts_->columns;
    for (QSplitter* side : parts_->sides)
        columns->addWidget(side);
    columns->setStretchFactor(static_cast<int>(PaneSide::Beside), 1);
    columns->setSizes({leftWidth, 1, rightWidth});

    auto* workspace = new QWidget;
    auto* layout = new QVBoxLayout(workspace);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeToolbar(parts_->editor));
    layout->addWidget(columns, 1);
    return workspace;
}

void MainWindow::addPaneCycling() {
    const auto focusNextPane = [this] {
        const auto& sides = parts_->sides;
        const auto holdsFocus = [this](const QSplitter* side) { return side->isAncestorOf(focusWidget()); };
        const auto place = static_cast<std::size_t>(std::ranges::find_if(sides, holdsFocus) - sides.begin());
        const QSplitter* next = sides.at((place + 1) % sides.size());
        for (QWidget* widget : next->findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus)) {
                widget->setFocus(Qt::TabFocusReason);
                return;
            }
        }
    };
    parts_->actions.add(
        Menu::View,
        {{.id = "view.nextPane", .text = tr("&Next Pane"), .shortcuts = {"F6"}, .run = focusNextPane}});
}

void MainWindow::saveArrangement() const {
    QSettings settings;
    settings.setValue(geometrySetting, saveGeometry());
    // Panes that were never shown have no sizes yet.
    if (parts_->columns->sizes().front() > 0) {
        settings.setValue(columnsSetting, parts_->columns->saveState());
        settings.setValue(leftPanesSetting, parts_->sides.front()->saveState());
    }
}

void MainWindow::restoreArrangement() {
    const QSettings settings;
    restoreGeometry(settings.value(geometrySetting).toByteArray());
    parts_->columns->restoreState(settings.value(columnsSetting).toByteArray());
    parts_->sides.front()->restoreState(settings.value(leftPanesSetting).toByteArray());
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
    if (mayClose_)
        saveArrangement();
    event->setAccepted(mayClose_);
}

} // namespace inlay::ui
