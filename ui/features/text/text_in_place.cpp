#include "ui/features/text/text_in_place.h"

#include "core/media/text/text_style.h"
#include "core/support/limits.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/widgets/typing.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QTextEdit>

namespace inlay::ui {
namespace {

/// Room around the lines for the caret, and for letters that reach past their line.
constexpr int textInset = 6;

QFont fontOf(const Font& style, double scale, int dotsPerInch) {
    QFont font;
    font.setFamilies(familiesOf(style));
    font.setPointSizeF(std::clamp(style.size * scale, 1.0, 2000.0) * 72 / dotsPerInch);
    font.setWeight(static_cast<QFont::Weight>(style.weight));
    font.setItalic(style.italic);
    font.setLetterSpacing(QFont::AbsoluteSpacing, style.letterSpacing * scale);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

class InPlaceEditor : public QTextEdit {
public:
    InPlaceEditor(Canvas& canvas, QString id)
        : QTextEdit(&canvas), canvas_(canvas), session_(canvas.session()), id_(std::move(id)) {
        setObjectName("textInPlace");
        setAccessibleName(tr("Text on the page"));
        setAcceptRichText(false);
        setFrameShape(NoFrame);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setTabChangesFocus(true);
        document()->setDocumentMargin(textInset);
        setPlainText(session_.node(id_)->get(field::text));
        follow();
        document()->clearUndoRedoStacks();
        selectAll();

        connect(this, &QTextEdit::textChanged, this, &InPlaceEditor::write);
        connect(&canvas, &Canvas::viewportChanged, this, &InPlaceEditor::follow);
        connect(&canvas.view(), &PageView::changed, this, &InPlaceEditor::follow);
        connect(&session_, &Session::selectionChanged, this, &InPlaceEditor::finish);
        connect(&session_, &Session::documentChanged, this, [this] {
            const Node* node = session_.node(id_);
            if (!node || (node->get(field::text) != typed() && !writing_))
                finish();
        });
        canvas.view().conceal(id_);
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && isWayOut(static_cast<QKeyEvent&>(*event))) {
            event->accept();
            return true;
        }
        return QTextEdit::event(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        isWayOut(*event) ? finish() : QTextEdit::keyPressEvent(event);
    }
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    /// All of the text is always in view.
    void scrollContentsBy(int /*dx*/, int /*dy*/) override {}

    void focusOutEvent(QFocusEvent* event) override {
        QTextEdit::focusOutEvent(event);
        if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
            finish();
    }

private:
    static bool isWayOut(const QKeyEvent& key) {
        return key.key() == Qt::Key_Escape ||
               (key.key() == Qt::Key_Return && key.modifiers() == Qt::ControlModifier);
    }

    QString typed() const { return typedText(*document()); }

    void write() {
        if (writing_ || finished_)
            return;
        {
            const QScopedValueRollback guard(writing_, true);
            session_.editNodes(
                tr("Edit text"), {id_},
                [text = typed().left(limits::textLength)](Node& node) { node.set(field::text, text); },
                "typing");
        }
        follow();
    }

    void finish() {
        if (std::exchange(finished_, true))
            return;
        if (hasFocus())
            canvas_.setFocus();
        hide();
        deleteLater();
        canvas_.view().conceal({});
        // Text without letters could not be found on the page again.
        if (const Node* node = session_.node(id_);
            node && node->get(field::text).trimmed().isEmpty() && typed().trimmed().isEmpty())
            session_.edit(
                tr("Edit text"), [this](Document& document) { removeNodes(document.root, {id_}); }, "typing");
        session_.endGesture();
    }

    void applyStyle(const TextStyle& style, double scale) {
        const QScopedValueRollback guard(writing_, true);
        const QFont font = fontOf(style.font, scale, logicalDpiY());
        setStyleSheet(QString("#textInPlace { color: %1; selection-color: %1; }").arg(style.color.name()));
        document()->setDefaultFont(font);
        constexpr std::array alignments{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
        QTextBlockFormat format;
        format.setAlignment(alignments.at(static_cast<std::size_t>(style.align)) | Qt::AlignAbsolute);
        format.setLineHeight(style.font.size * style.lineHeight * scale, QTextBlockFormat::FixedHeight);
        QTextCursor all(document());
        all.select(QTextCursor::Document);
        all.mergeBlockFormat(format);
    }

    /// Lies over the text's cell, upright, at the canvas's zoom.
    void follow() {
        const Node* node = session_.node(id_);
        const Region* cell = session_.region(id_);
        if (finished_ || !node || !cell || cell->size.empty())
            return;
        const TextStyle style = textStyleOf(*node);
        QRectF box = canvas_.viewport().toView(canvas_.view().poseOf(id_).value_or(cell->pose).box);
        const double scale = cell->pose.box.w / cell->size.w * canvas_.viewport().zoom;
        if (std::exchange(scale_, scale) != scale)
            applyStyle(style, scale);

        const QFontMetricsF metrics(document()->defaultFont());
        if (!style.wrap) {
            const double spare = std::max(0.0, metrics.size(0, typed()).width() + 2 - box.width());
            const double before = spare * static_cast<int>(style.align) / 2;
            box.adjust(-before, 0, spare - before, 0);
        }
        resize(qCeil(box.width()) + 2 * textInset, height());
        document()->setTextWidth(width());
        // Qt puts the baseline at four fifths of a line of fixed height, and we centre the letters in it.
        const double leading = style.font.size * style.lineHeight * scale;
        const double drop = leading / 2 + (metrics.ascent() - metrics.descent()) / 2 - leading * 0.8;
        int lines = 0;
        const double needed = document()->size().height();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            lines += std::max(1, block.layout()->lineCount());
        const double top =
            box.y() + (box.height() - lines * leading) * static_cast<int>(style.verticalAlign) / 2;
        setGeometry(qRound(box.x()) - textInset, qRound(top + drop) - textInset, width(),
                    qCeil(needed + leading));
    }

    Canvas& canvas_;
    Session& session_;
    QString id_;
    double scale_ = 0;
    bool writing_ = false;
    bool finished_ = false;
};

} // namespace

void editTextInPlace(Canvas& canvas, const QString& id) {
    auto* editor = new InPlaceEditor(canvas, id);
    // A new text takes keys at once, and comes into view when the page has been composed.
    if (!canvas.session().region(id))
        editor->move(-editor->width(), 0);
    editor->show();
    editor->setFocus();
}

} // namespace inlay::ui
