#pragma once

#include "core/geometry/box.h"

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace inlay::test {

/// Headless Chromium on local files, driven through a pipe. It can reach no network. Throws
/// std::runtime_error.
class Browser {
public:
    static bool isInstalled();

    Browser();
    ~Browser();
    Browser(const Browser&) = delete;
    Browser& operator=(const Browser&) = delete;

    void open(const QString& path, int width);
    void resize(int width);

    QJsonValue evaluate(const QString& expression);
    /// The expression's value as text, once that is `expected` or patience has run out.
    std::string await(const QString& expression, const QString& expected);
    /// The point at those shares of the box of the first element that the selector finds and that is shown.
    Vec2 pointIn(const QString& selector, Vec2 shares = {0.5, 0.5});

    void hover(Vec2 point);
    void drag(Vec2 from, Vec2 to);
    void click(Vec2 point) { drag(point, point); }
    void tap(Vec2 point);

    /// Errors, refusals by the security policy, and requests for anything but the page.
    const QStringList& complaints() const { return complaints_; }

private:
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    QJsonObject receive();
    void mouse(const char* type, Vec2 point, const char* button);

    QTemporaryDir profile_;
    QProcess process_;
    QByteArray received_;
    QString session_;
    int lastId_ = 0;
    QStringList complaints_;
};

} // namespace inlay::test
