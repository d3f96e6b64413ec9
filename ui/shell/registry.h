#pragma once

#include <QAction>

#include <functional>
#include <vector>

namespace inlay::ui {

enum class Menu { File, Edit, Insert, Arrange, Layout, Theme, View };

/// Where in the bars an action appears. `Layouts` is the switch in the toolbar's middle, `Primary` a filled
/// button, and `Status` the end of the status bar.
enum class Bar { None, Left, Layouts, Middle, Right, Primary, Status };

/// Where an action's shortcuts work.
enum class Reach {
    Document, ///< whenever a document is shown
    Always,   ///< in the gallery too
    Canvas,   ///< for keys that other controls need: only while the canvas has the focus
};

struct ActionSpec {
    QString id;   ///< the QAction's object name, such as "file.save"
    QString text; ///< of its menu entry
    QString tip;
    QString icon;
    QStringList shortcuts;
    Reach reach = Reach::Document;
    Bar bar = Bar::None;
    /// The name of a button in the bar that lists it with others, if it has no button of its own.
    QString listedUnder;
    bool inMenu = true;
    std::function<void()> run;
    std::function<bool()> enabled; ///< always, if empty
    std::function<bool()> checked; ///< makes it checkable
};

/// Every command of the editor. Menus, the toolbar, shortcuts and tooltips all come from here.
class ActionRegistry : public QObject {
public:
    struct Entry {
        ActionSpec spec;
        QAction* action;
        Menu menu;
        int run; ///< entries that were added together share it, and stand between separators
    };

    ActionRegistry(QWidget& window, QWidget& canvas) : window_(window), canvas_(canvas) {}

    void add(Menu menu, std::vector<ActionSpec> specs);
    const std::vector<Entry>& entries() const { return entries_; }
    /// Null if there is none.
    QAction* find(const QString& id) const;

    void setDocumentShown(bool shown);
    /// Asks every action again whether it is enabled and checked.
    void refresh();

private:
    QWidget& window_;
    QWidget& canvas_;
    std::vector<Entry> entries_;
    int runs_ = 0;
    bool documentShown_ = false;
};

} // namespace inlay::ui
