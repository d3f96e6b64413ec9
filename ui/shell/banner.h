#pragma once

#include <QToolBar>

#include <functional>

class QBoxLayout;
class QLabel;
class QMainWindow;

namespace inlay::ui {

/// A line across the top of the window that says or offers something without stopping the work.
class Banner : public QToolBar {
public:
    /// It starts hidden, and the window owns it.
    Banner(QMainWindow& window, const QString& name);

    /// The first button is the filled one. Each hides the banner before it acts.
    void addButton(const QString& text, const std::function<void()>& act = {});
    void say(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* message_;
    QBoxLayout* row_;
};

} // namespace inlay::ui
