#pragma once

#include "ui/features/charts/spec_draft.h"
#include "ui/worker/background.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QListWidget;

namespace inlay::ui {

class CodeEdit;
class Session;

/// Edits one chart's specification beside the canvas, which is its preview. Only a text that can be drawn
/// reaches the document.
class SpecPane : public QWidget {
    Q_OBJECT
public:
    explicit SpecPane(Session& session);

    void edit(const QString& id);
    /// Whether the text has yet to be read or checked.
    bool busy() const { return pause_.isActive() || background_.busy(); }

    QSize sizeHint() const override { return {440, 400}; }

private:
    void load();
    void check();
    void accept(const CheckedDraft& draft);
    void showRemarks(const std::vector<SpecRemark>& remarks, bool areErrors);
    void followDocument();

    Session& session_;
    QString id_;
    /// What the document held when the text last agreed with it.
    QJsonValue source_;
    QJsonValue held_;
    std::optional<QString> checkedText_;

    QLabel* title_;
    CodeEdit* code_;
    QListWidget* remarks_;
    QTimer pause_;
    Background background_;
};

} // namespace inlay::ui
