#pragma once

#include <QElapsedTimer>
#include <QTimer>

namespace inlay::ui {

struct Editor;

/// Watches the work that the user may be waiting for, and gives Escape its job of stopping it.
class Activity : public QObject {
    Q_OBJECT
public:
    Activity(Editor& editor, QObject* parent);

    /// Whether work has gone on for long enough to show progress for it.
    bool lasting() const { return lasting_; }

Q_SIGNALS:
    void changed();

private:
    bool loading() const;
    bool layingOut() const;
    void look();
    void escape();

    Editor& editor_;
    QTimer pulse_;
    QElapsedTimer sinceLoading_;
    QElapsedTimer sinceRunning_;
    bool lasting_ = false;
};

} // namespace inlay::ui
