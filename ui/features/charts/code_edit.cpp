#include "ui/features/charts/code_edit.h"

#include "ui/theme/theme.h"

#include <QFontDatabase>
#include <QPainter>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QTextBlock>

namespace inlay::ui {
namespace {

constexpr int gutterPadding = 8;

class JsonHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& line) override {
        // A line of data can be as long as its file.
        constexpr qsizetype longest = 2000;
        static const QRegularExpression token(
            R"re(("(?:[^"\\]|\\.)*")(\s*:)?|-?\d[\d.eE+-]*|true|false|null)re");
        const bool dark = currentTheme() == Theme::Dark;
        for (const QRegularExpressionMatch& match : token.globalMatch(line.left(longest))) {
            const bool isKey = match.hasCaptured(2);
            const QColor color = match.hasCaptured(1) ? QColor(dark ? 0x7fd0a0 : 0x1b7748)
                                                      : QColor(dark ? 0xf0b36b : 0xa5540a);
            setFormat(static_cast<int>(match.capturedStart()),
                      static_cast<int>(match.capturedLength(isKey ? 1 : 0)),
                      isKey ? themeColor(role::text) : color);
        }
    }
};

} // namespace

CodeEdit::CodeEdit() : gutter_(new QWidget(this)), highlighter_(new JsonHighlighter(document())) {
    QFont code = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    code.setPixelSize(12);
    setFont(code);
    setTabChangesFocus(true);
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEdit::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
}

void CodeEdit::markLine(int line) {
    marked_ = line;
    QList<QTextEdit::ExtraSelection> marks;
    if (const QTextBlock block = document()->findBlockByNumber(line - 1); block.isValid()) {
        QTextEdit::ExtraSelection& mark = marks.emplace_back();
        mark.cursor = QTextCursor(block);
        mark.format.setBackground(withAlpha(errorColor, 0.18));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    setExtraSelections(marks);
    gutter_->update();
}

void CodeEdit::goToLine(int line) {
    if (const QTextBlock block = document()->findBlockByNumber(line - 1); block.isValid())
        setTextCursor(QTextCursor(block));
    centerCursor();
}

bool CodeEdit::eventFilter(QObject* watched, QEvent* event) {
    if (watched != gutter_ || event->type() != QEvent::Paint)
        return QPlainTextEdit::eventFilter(watched, event);
    paintGutter();
    return true;
}

void CodeEdit::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        highlighter_->rehighlight();
}

void CodeEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    if ((event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) || isReadOnly()) {
        QPlainTextEdit::keyPressEvent(event);
        return;
    }
    static const QRegularExpression leadingSpace(R"(^\s*)");
    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    const bool opens = before.endsWith('{') || before.endsWith('[');
    insertPlainText('\n' + leadingSpace.match(before).captured() + (opens ? "  " : ""));
}

void CodeEdit::placeGutter() {
    const int width =
        fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10))) + gutterPadding;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(viewport()->x() - width, viewport()->y(), width, viewport()->height());
}

void CodeEdit::paintGutter() {
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF row = blockBoundingGeometry(block).translated(contentOffset());
        if (row.top() > gutter_->height())
            break;
        const int line = block.blockNumber() + 1;
        painter.setPen(line == marked_ ? errorColor : themeColor(role::muted));
        painter.drawText(QRectF(0, row.top(), gutter_->width() - gutterPadding, row.height()),
                         Qt::AlignRight | Qt::AlignTop, QString::number(line));
    }
}

} // namespace inlay::ui
