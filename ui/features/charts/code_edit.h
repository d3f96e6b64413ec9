#pragma once

#include <QPlainTextEdit>

class QSyntaxHighlighter;

namespace inlay::ui {

/// An editor for JSON, with colours, line numbers and indentation that carries on.
class CodeEdit : public QPlainTextEdit {
public:
    CodeEdit();

    /// Lines count from 1, and 0 marks none.
    void markLine(int line);
    void goToLine(int line);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void placeGutter();
    void paintGutter();

    QWidget* gutter_;
    QSyntaxHighlighter* highlighter_;
    int marked_ = 0;
};

} // namespace inlay::ui
