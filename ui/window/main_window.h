#pragma once

#include <QMainWindow>

#include <memory>

namespace inlay::ui {

struct Editor;

/// The gallery, or the canvas between its panes. It only puts the parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Editor& editor() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Parts;

    QWidget* makeWorkspace();
    void showDocumentState();

    std::unique_ptr<Parts> parts_;
    bool mayClose_ = false;
};

} // namespace inlay::ui
