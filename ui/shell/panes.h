#pragma once

#include <QSplitter>

#include <array>

namespace inlay::ui {

/// Panes on one side stack from the top. `Beside` shares the middle with the canvas.
enum class PaneSide { Left, Beside, Right };

/// The three columns of the workspace.
class Panes : public QSplitter {
public:
    Panes();

    /// It owns the pane, which may hide itself. `stretch` is its claim on spare room.
    void add(PaneSide side, QWidget* pane, int stretch = 1);
    /// Gives the sides their widths, as they were last saved if they were. Call it once they hold their
    /// panes.
    void restoreWidths();
    void saveWidths() const;
    void focusNextSide();

private:
    std::array<QSplitter*, 3> sides_{}; ///< by PaneSide
};

} // namespace inlay::ui
