#include "ui/features/text/text_in_place.h"

#include "core/media/text/text_places.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/marks.h"
#include "ui/features/text/format_bar.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"
#include <QApplication>
#include <QPainter>
#include <QPointer>
#include <QTextBlock>

namespace inlay::ui {
namespace {

void moveCaret(Typist& typist, const Pointer& pointer, QTextCursor::MoveMode mode) {
    const auto text = typist.shown();
    if (!text)
        return;
    QTextCursor cursor = typist.textCursor();
    cursor.setPosition(std::min(indexAt(*text->drawing, text->toPage.unmap(pointer.onPage)),
                                typist.document()->characterCount() - 1),
                       mode);
    typist.setTextCursor(cursor);
}

void selectUnit(Typist& typist, QTextCursor::MoveOperation start, QTextCursor::MoveOperation end) {
    QTextCursor cursor = typist.textCursor();
    cursor.movePosition(start);
    cursor.movePosition(end, QTextCursor::KeepAnchor);
    typist.setTextCursor(cursor);
}

class Selecting : public Gesture {
public:
    explicit Selecting(Typist& typist) : typist_(&typist) {}

    void drag(const Pointer& pointer) override {
        if (typist_)
            moveCaret(*typist_, pointer, QTextCursor::KeepAnchor);
    }

private:
    QPointer<Typist> typist_;
};

class TypingTool : public Tool {
public:
    explicit TypingTool(Canvas& canvas) : canvas_(canvas) {}

    void paint(QPainter& painter) const override {
        const Typist* typist = Typist::on(canvas_);
        const auto text = typist ? typist->shown() : std::nullopt;
        if (!text)
            return;
        const QTextCursor cursor = typist->textCursor();
        const Viewport& viewport = canvas_.viewport();
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(markColor, 0.25));
        for (const Box& line : boxesOf(*text->drawing, {cursor.selectionStart(), cursor.selectionEnd()}))
            painter.drawPolygon(viewport.toView(text->toPage.map(Pose{line})));

        const Box caret = caretAt(*text->drawing, cursor.position());
        const QLineF line(viewport.toView(text->toPage.map(caret.origin())),
                          viewport.toView(text->toPage.map(caret.pointAt({0, 1}))));
        painter.setPen(QPen(text->drawing->style().color, 1.5));
        if (typist->showsCaret())
            painter.drawLine(line);
        // What an input method has not handed over yet.
        if (const QString composing = cursor.block().layout()->preeditAreaText(); !composing.isEmpty())
            paintReadout(painter, line.p1() - QPointF(0, 12), composing);
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        return typistAt(pointer) ? std::optional<QCursor>(Qt::IBeamCursor) : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        Typist* typist = typistAt(pointer);
        if (!typist) {
            if (Typist* elsewhere = Typist::on(canvas_))
                elsewhere->finish();
            return nullptr;
        }
        const bool isThirdClick =
            sinceDoubleClick_.isValid() &&
            !sinceDoubleClick_.hasExpired(QApplication::doubleClickInterval()) &&
            (pointer.position - doubleClickedAt_).manhattanLength() < QApplication::startDragDistance();
        moveCaret(*typist, pointer,
                  pointer.modifiers & Qt::ShiftModifier ? QTextCursor::KeepAnchor : QTextCursor::MoveAnchor);
        if (isThirdClick)
            selectUnit(*typist, QTextCursor::StartOfBlock, QTextCursor::EndOfBlock);
        return std::make_unique<Selecting>(*typist);
    }

    bool doubleClick(const Pointer& pointer) override {
        Typist* typist = typistAt(pointer);
        if (!typist)
            return false;
        moveCaret(*typist, pointer, QTextCursor::MoveAnchor);
        selectUnit(*typist, QTextCursor::StartOfWord, QTextCursor::EndOfWord);
        sinceDoubleClick_.start();
        doubleClickedAt_ = pointer.position;
        return true;
    }

private:
    /// If the pointer is on the text that is being typed.
    Typist* typistAt(const Pointer& pointer) const {
        Typist* typist = Typist::on(canvas_);
        const auto text = typist ? typist->shown() : std::nullopt;
        if (!text)
            return nullptr;
        const Box box = united(Box::of(text->drawing->size()), text->drawing->block());
        return box.contains(text->toPage.unmap(pointer.onPage)) ? typist : nullptr;
    }

    Canvas& canvas_;
    QElapsedTimer sinceDoubleClick_;
    QPointF doubleClickedAt_;
};

} // namespace

void editTextInPlace(Canvas& canvas, const QString& id) {
    if (Typist* earlier = Typist::on(canvas))
        earlier->finish();
    if (!canvas.session().node(id))
        return;
    auto* typist = new Typist(canvas, id);
    showFormatBar(canvas, *typist);
    typist->show();
    typist->setFocus();
}

std::unique_ptr<Tool> makeTypingTool(Canvas& canvas) {
    return std::make_unique<TypingTool>(canvas);
}

} // namespace inlay::ui
