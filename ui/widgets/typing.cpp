#include "ui/widgets/typing.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPointer>
#include <QTextDocument>

namespace inlay::ui {
namespace {

QLineEdit* lineEditOf(QObject* object) {
    return qobject_cast<QAbstractSpinBox*>(object) ? object->findChild<QLineEdit*>()
                                                   : qobject_cast<QLineEdit*>(object);
}

class ShortcutGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        const auto& key = *static_cast<QKeyEvent*>(event);
        QLineEdit* field = lineEditOf(watched);
        if (event->type() == QEvent::KeyPress) {
            // Qt 6.4 closes a list on the override, which is taken from it below.
            auto* list = qobject_cast<QComboBox*>(
                QApplication::activePopupWidget() ? QApplication::activePopupWidget()->parent() : nullptr);
            if (list && key.matches(QKeySequence::Cancel)) {
                list->hidePopup();
                return true;
            }
            if (field && (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter))
                QMetaObject::invokeMethod(
                    field, [field] { field->setModified(false); }, Qt::QueuedConnection);
            return false;
        }
        // Accepting the override is what keeps the window's shortcut from firing.
        if (key.matches(QKeySequence::Cancel) && QApplication::activePopupWidget()) {
            event->accept();
            return true;
        }
        const bool undoes = key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
        return field && ((undoes && !field->isModified()) ||
                         key.keyCombination() == (Qt::ControlModifier | Qt::Key_E));
    }
};

} // namespace

void guardShortcuts(QObject& application) {
    application.installEventFilter(new ShortcutGuard(&application));
}

void commitTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (!qobject_cast<QLineEdit*>(field) && !qobject_cast<QAbstractSpinBox*>(field))
        return;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
}

QString typedText(const QTextDocument& document) {
    return document.toRawText().replace(QChar::ParagraphSeparator, '\n');
}

} // namespace inlay::ui
