#pragma once

#include <QMainWindow>

#include <memory>

class QSplitter;

namespace inlay::ui {

struct Editor;

/// Panes on one side stack from the top. `Beside` shares the middle with the canvas.
enum class PaneSide { Left, Beside, Right };

/// The gallery, or the canvas between its panes. It only puts the parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Editor& editor() const;
    /// The window owns the pane, which may hide itself. `stretch` is its claim on spare room.
    void addPane(PaneSide side, QWidget* pane, int stretch = 1);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Parts;

    QWidget* makeWorkspace();
    void addPaneCycling();
    void saveArrangement() const;
    void restoreArrangement();
    void showDocumentState();

    std::unique_ptr<Parts> parts_;
    bool mayClose_ = false;
};

} // namespace inlay::ui
