#include "ui/features/text/typist.h"

#include "core/document/edits.h"
#include "core/document/fields/common.h"
#include "core/import/pasted_text.h"
#include "core/media/text/text_places.h"
#include "core/support/limits.h"
#include "ui/canvas/canvas.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include <QApplication>
#include <QJsonDocument>
#include <QKeyEvent>
#include <QMimeData>
#include <QTimer>

namespace inlay::ui {
namespace {

constexpr auto typingMode = "typing";
constexpr auto richTextFormat = "application/x-inlay-text";
constexpr std::tuple linkFields{field::link, field::underline, field::color};

/// What people type for a link, as an address.
QString addressOf(const QString& typed) {
    if (typed.isEmpty() || typed.contains(':'))
        return typed;
    return (typed.contains('@') && !typed.contains('/') ? "mailto:" : "https://") + typed;
}

qsizetype listItemsIn(const QString& text) {
    return std::ranges::count_if(text.split('\n'),
                                 [](const QString& paragraph) { return listMarkerLength(paragraph) > 0; });
}

} // namespace

Typist::Typist(Canvas& canvas, QString id)
    : QTextEdit(&canvas), canvas_(canvas), session_(canvas.session()), id_(std::move(id)) {
    setObjectName("textInPlace");
    setAccessibleName(tr("Text on the page"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFrameShape(NoFrame);
    setLineWrapMode(NoWrap);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTabChangesFocus(true);
    setFixedSize(1, 1);
    insertRichText(textCursor(), richTextOf(*session_.node(id_)));
    document()->clearUndoRedoStacks();
    written_ = richTextOf(*session_.node(id_));
    selectAll();

    connect(this, &QTextEdit::textChanged, this, &Typist::write);
    for (const auto moved : {&QTextEdit::cursorPositionChanged, &QTextEdit::selectionChanged})
        connect(this, moved, this, [this] {
            sinceMove_.start();
            follow();
        });
    connect(&session_, &Session::frameChanged, this, &Typist::follow);
    connect(&session_, &Session::selectionChanged, this, &Typist::finish);
    connect(&session_, &Session::documentChanged, this, [this] {
        if (const Node* node = session_.node(id_); !node || richTextOf(*node) != written_)
            finish();
    });
    auto* blink = new QTimer(this);
    connect(blink, &QTimer::timeout, &canvas, qOverload<>(&QWidget::update));
    blink->start(std::max(100, QApplication::cursorFlashTime() / 4));
    sinceMove_.start();

    canvas.setMode(typingMode);
    connect(&canvas, &Canvas::modeChanged, this, &Typist::finish);
    canvas.view().hurry();
    // A click on the text then leaves the keys here.
    canvas.setFocusProxy(this);
}

Typist* Typist::on(const Canvas& canvas) {
    return qobject_cast<Typist*>(canvas.focusProxy());
}

std::optional<Typist::Shown> Typist::shown() const {
    const Item* item = session_.page().findLeaf(id_);
    const auto* drawing = item ? dynamic_cast<const TextDrawing*>(item->drawing.get()) : nullptr;
    return drawing ? std::optional(Shown{drawing, Transform(drawing->size(), item->pose)}) : std::nullopt;
}

bool Typist::showsCaret() const {
    const int period = QApplication::cursorFlashTime();
    return !textCursor().hasSelection() && (period <= 0 || sinceMove_.elapsed() % period < period / 2);
}

RichText Typist::typed() const {
    QTextCursor all(document());
    all.select(QTextCursor::Document);
    return richTextIn(all);
}

void Typist::write() {
    if (finished_)
        return;
    RichText text = typed();
    if (text.text.size() > limits::textLength) {
        Q_EMIT session_.noticed(tr("A text holds at most %L1 characters.").arg(limits::textLength));
        QMetaObject::invokeMethod(this, &QTextEdit::undo, Qt::QueuedConnection);
        return;
    }
    const bool startsList = listItemsIn(text.text) > listItemsIn(written_.text);
    written_ = std::move(text);
    const auto change = [&](Node& node) {
        setRichText(node, written_);
        if (startsList)
            node.set(field::lists, true);
        if (node.has(field::frame) && !node.has(field::grows))
            node.set(field::grows, true);
    };
    session_.editNodes(tr("Edit text"), {id_}, change, "typing");
}

/// An input method opens its window where this widget is.
void Typist::follow() {
    if (const auto text = shown())
        move(canvas_.viewport()
                 .toView(text->toPage.map(caretAt(*text->drawing, textCursor().position()).pointAt({0, 1})))
                 .toPoint());
    canvas_.update();
}

void Typist::finish() {
    if (std::exchange(finished_, true))
        return;
    const bool hadFocus = hasFocus();
    canvas_.setFocusProxy(nullptr);
    if (hadFocus)
        canvas_.setFocus();
    hide();
    deleteLater();
    canvas_.view().release();
    if (canvas_.mode() == typingMode)
        canvas_.setMode({});
    // Text without letters could not be found on the page again.
    if (const Node* node = session_.node(id_);
        node && node->get(field::text).trimmed().isEmpty() && written_.text.trimmed().isEmpty())
        session_.edit(
            tr("Edit text"), [this](Document& document) { removeNodes(document.root, {id_}); }, "typing");
    session_.endGesture();
}

Properties Typist::look() const {
    QTextCursor cursor = textCursor();
    // A cursor has the format of the letter before it.
    if (cursor.hasSelection())
        cursor.setPosition(cursor.selectionStart() + 1);
    return lookOf(cursor.charFormat());
}

bool Typist::has(Emphasis emphasis) const {
    const Node* node = session_.node(id_);
    const Properties base = node ? styledFieldsOf(session_, *node) : Properties();
    if (emphasis == Emphasis::Bold)
        return look().find(field::fontWeight).value_or(base.get(field::fontWeight)) >= boldWeight;
    return emphasis == Emphasis::Italic ? look().find(field::italic).value_or(base.get(field::italic))
                                        : look().get(field::underline);
}

void Typist::toggle(Emphasis emphasis) {
    const Properties base = styledFieldsOf(session_, *session_.node(id_));
    const bool on = !has(emphasis);
    // A span says only what differs from its text.
    restyle([&](Properties& look) {
        if (emphasis == Emphasis::Bold)
            on == (base.get(field::fontWeight) >= boldWeight)
                ? look.remove(field::fontWeight)
                : look.set(field::fontWeight, on ? QFont::Bold : QFont::Normal);
        else if (emphasis == Emphasis::Italic)
            on == base.get(field::italic) ? look.remove(field::italic) : look.set(field::italic, on);
        else
            on ? look.set(field::underline, true) : look.remove(field::underline);
    });
}

void Typist::restyle(const Restyle& change) {
    if (textCursor().hasSelection()) {
        restyleSelection(textCursor(), change);
    } else {
        Properties next = look();
        change(next);
        setCurrentCharFormat(formatOf(next));
    }
}

void Typist::enlarge(double factor) {
    const NumberField& size = field::sizeFactor;
    restyle([&](Properties& look) {
        const double next = std::clamp(std::round(look.get(size) * factor * 1000) / 1000, size.min, size.max);
        std::abs(next - 1) < 0.01 ? look.remove(size) : look.set(size, next);
    });
}

void Typist::setLink(const QString& address) {
    const QString link = addressOf(address.trimmed());
    if (!link.isEmpty() && !isSafeLink(link)) {
        Q_EMIT session_.noticed(tr("A link must start with http, https or mailto, and have no spaces."));
        return;
    }
    QTextCursor range = textCursor();
    if (!range.hasSelection())
        range.select(QTextCursor::WordUnderCursor);
    Properties linked;
    if (!link.isEmpty())
        linked = Properties(
            {{field::link.key, link}, {field::underline.key, true}, {field::color.key, "@accent"}});
    restyleSelection(range, [&](Properties& look) {
        if (!link.isEmpty() || look.has(field::link))
            look.copyFrom(linked, linkFields);
    });
}

void Typist::endLink() {
    QTextCursor next = textCursor();
    const bool goesOn = next.movePosition(QTextCursor::NextCharacter) && !textCursor().atBlockEnd() &&
                        lookOf(next.charFormat()).has(field::link);
    if (!textCursor().hasSelection() && look().has(field::link) && !goesOn)
        restyle([](Properties& look) { look.copyFrom({}, linkFields); });
}

std::function<void()> Typist::commandFor(const QKeyEvent& key) {
    const bool withControl =
        (key.modifiers() & ~(Qt::ShiftModifier | Qt::KeypadModifier)) == Qt::ControlModifier;
    if (key.key() == Qt::Key_Escape || (withControl && key.key() == Qt::Key_Return))
        return [this] { finish(); };
    switch (withControl ? key.key() : 0) {
    case Qt::Key_B:
        return [this] { toggle(Emphasis::Bold); };
    case Qt::Key_I:
        return [this] { toggle(Emphasis::Italic); };
    case Qt::Key_U:
        return [this] { toggle(Emphasis::Underline); };
    case Qt::Key_K:
        return [this] { Q_EMIT linkAskedFor(); };
    case Qt::Key_Greater:
    case Qt::Key_Period:
        return [this] { enlarge(sizeStep); };
    case Qt::Key_Less:
    case Qt::Key_Comma:
        return [this] { enlarge(1 / sizeStep); };
    default:
        return {};
    }
}

/// By the lines on the page, which this widget knows nothing of.
bool Typist::moveByLine(const QKeyEvent& key) {
    const auto text = shown();
    const bool goesUp = key.key() == Qt::Key_Up;
    const bool isVertical = goesUp || key.key() == Qt::Key_Down;
    if (!text || text->drawing->text().text != written_.text || (key.modifiers() & Qt::ControlModifier) ||
        !(isVertical || key.key() == Qt::Key_Home || key.key() == Qt::Key_End))
        return false;
    QTextCursor cursor = textCursor();
    const auto& lines = text->drawing->lines();
    const TextDrawing::Line& line = lineAt(*text->drawing, cursor.position());
    int index = key.key() == Qt::Key_Home || goesUp ? line.range.from
                : line.endsParagraph                ? line.next
                                                    : line.range.to;
    if (isVertical && &line != (goesUp ? &lines.front() : &lines.back())) {
        const TextDrawing::Line& next = *(goesUp ? &line - 1 : &line + 1);
        index = next.shaped->indexAt(caretAt(*text->drawing, cursor.position()).x - next.baseline.x);
    }
    cursor.setPosition(index, key.modifiers() & Qt::ShiftModifier ? QTextCursor::KeepAnchor
                                                                  : QTextCursor::MoveAnchor);
    setTextCursor(cursor);
    return true;
}

bool Typist::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && commandFor(static_cast<QKeyEvent&>(*event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::InputMethod)
        canvas_.update();
    return QTextEdit::event(event);
}

void Typist::keyPressEvent(QKeyEvent* event) {
    const bool isReturn = (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
                          !(event->modifiers() & Qt::ShiftModifier);
    if (isReturn || event->key() == Qt::Key_Space)
        endLink();
    if (const auto command = commandFor(*event))
        command();
    else if (!moveByLine(*event) && !(isReturn && continueList(textCursor())))
        QTextEdit::keyPressEvent(event);
    // The canvas must not get what is left over.
    event->accept();
}

void Typist::focusOutEvent(QFocusEvent* event) {
    QTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        finish();
}

QMimeData* Typist::createMimeDataFromSelection() const {
    const RichText text = richTextIn(textCursor());
    Properties fields;
    setRichText(fields, text);
    auto* data = new QMimeData;
    data->setText(text.text);
    data->setData(richTextFormat, QJsonDocument(fields.json()).toJson());
    return data;
}

void Typist::insertFromMimeData(const QMimeData* data) {
    const Properties own(QJsonDocument::fromJson(data->data(richTextFormat)).object());
    const RichText text = own.has(field::text) && own.findFault(std::tuple(field::spans)).isEmpty()
                              ? richTextOf(own)
                              : richTextFromHtml(data->html());
    text.text.isEmpty() ? insertPlainText(data->text()) : insertRichText(textCursor(), text);
}

} // namespace inlay::ui
