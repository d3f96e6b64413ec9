#pragma once

#include "core/geometry/pose.h"
#include "core/media/text/text_drawing.h"
#include "ui/features/text/rich_document.h"
#include <QElapsedTimer>
#include <QTextEdit>

namespace inlay::ui {

class Canvas;
class Session;

/// Takes the keys for a text that is typed on the canvas, and writes each change to the document. It is never
/// seen: the page shows the text as it is really set, and the typing tool adds the caret. It deletes itself
/// at the end.
class Typist : public QTextEdit {
    Q_OBJECT

public:
    /// The factor of one press of Larger.
    static constexpr double sizeStep = 1.125;

    enum class Emphasis { Bold, Italic, Underline };

    /// The text as the page has it.
    struct Shown {
        const TextDrawing* drawing;
        Transform toPage;
    };

    Typist(Canvas& canvas, QString id);

    /// The one that is at work on that canvas, or null.
    static Typist* on(const Canvas& canvas);

    const QString& id() const { return id_; }
    /// Nothing until the page has been composed with it.
    std::optional<Shown> shown() const;
    bool showsCaret() const;
    void finish();

    /// Of the selection's start, or of what would be typed next.
    Properties look() const;
    bool has(Emphasis emphasis) const;
    void toggle(Emphasis emphasis);
    void restyle(const Restyle& change);
    void enlarge(double factor);
    /// On the selection, or the word at the caret. An empty address removes it.
    void setLink(const QString& address);

Q_SIGNALS:
    void linkAskedFor();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* /*event*/) override {}
    QMimeData* createMimeDataFromSelection() const override;
    void insertFromMimeData(const QMimeData* data) override;

private:
    RichText typed() const;
    void write();
    void follow();
    /// Null for a key that is none of this editor's own.
    std::function<void()> commandFor(const QKeyEvent& key);
    /// What is typed next, at the end of a link, is no part of it.
    void endLink();
    bool moveByLine(const QKeyEvent& key);

    Canvas& canvas_;
    Session& session_;
    QString id_;
    RichText written_;
    QElapsedTimer sinceMove_;
    bool finished_ = false;
};

} // namespace inlay::ui
