#include "tests/core/export/browser.h"

#include "core/support/json.h"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QThread>
#include <QUrl>

namespace inlay::test {
namespace {

constexpr int patienceMs = 60'000;
constexpr int screenHeight = 900;

} // namespace

bool Browser::isInstalled() {
    return !QStandardPaths::findExecutable("chromium").isEmpty();
}

Browser::Browser() {
    // Chromium listens on descriptor 3 and answers on 4. Its sandbox does not start as root, which CI may be.
    process_.start("sh", {"-c", R"(exec chromium "$@" 3<&0 4>&1 >/dev/null 2>&1)", "sh", "--headless",
                          "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe",
                          "--disable-background-networking", "--no-proxy-server",
                          "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + profile_.path()});
    const QJsonValue target = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
    session_ = call("Target.attachToTarget", {{"targetId", target}, {"flatten", true}})
                   .value("sessionId")
                   .toString();
    for (const char* method : {"Runtime.enable", "Log.enable", "Network.enable"})
        call(method);
}

Browser::~Browser() {
    // It ends when its pipe does.
    process_.closeWriteChannel();
    process_.waitForFinished(patienceMs);
}

void Browser::open(const QString& path, int width) {
    resize(width);
    call("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString()}});
    await("location.protocol + document.readyState", "file:complete");
}

void Browser::resize(int width) {
    call("Emulation.setDeviceMetricsOverride",
         {{"width", width}, {"height", screenHeight}, {"deviceScaleFactor", 1}, {"mobile", false}});
}

QJsonValue Browser::evaluate(const QString& expression) {
    return call("Runtime.evaluate", {{"expression", expression}, {"returnByValue", true}})
        .value("result")["value"];
}

std::string Browser::await(const QString& expression, const QString& expected) {
    const QDeadlineTimer deadline(patienceMs / 2);
    for (;;) {
        const QString value = evaluate(expression).toVariant().toString();
        if (value == expected || deadline.hasExpired())
            return value.toStdString();
        QThread::msleep(50);
    }
}

Vec2 Browser::pointIn(const QString& selector, Vec2 shares) {
    const QJsonValue found =
        evaluate("[...document.querySelectorAll(" + quotedJson(selector) +
                 ")].map(each => each.getBoundingClientRect().toJSON()).find(box => box.width > 0)");
    if (!found.isObject())
        throw std::runtime_error("nothing shown is " + selector.toStdString());
    return Box{found["x"].toDouble(), found["y"].toDouble(), found["width"].toDouble(),
               found["height"].toDouble()}
        .pointAt(shares);
}

void Browser::hover(Vec2 point) {
    mouse("mouseMoved", point, "none");
}

void Browser::drag(Vec2 from, Vec2 to) {
    hover(from);
    mouse("mousePressed", from, "left");
    mouse("mouseMoved", to, "left");
    mouse("mouseReleased", to, "left");
}

void Browser::tap(Vec2 point) {
    call("Input.dispatchTouchEvent",
         {{"type", "touchStart"}, {"touchPoints", QJsonArray{QJsonObject{{"x", point.x}, {"y", point.y}}}}});
    call("Input.dispatchTouchEvent", {{"type", "touchEnd"}, {"touchPoints", QJsonArray()}});
}

void Browser::mouse(const char* type, Vec2 point, const char* button) {
    call("Input.dispatchMouseEvent",
         {{"type", type}, {"x", point.x}, {"y", point.y}, {"button", button}, {"clickCount", 1}});
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters) {
    QJsonObject request{{"id", ++lastId_}, {"method", method}, {"params", parameters}};
    if (!session_.isEmpty())
        request.insert("sessionId", session_);
    process_.write(compactJson(request) + '\0');
    for (;;) {
        const QJsonObject message = receive();
        if (message["id"] == lastId_) {
            if (message.contains("error"))
                throw std::runtime_error(compactJson(message).toStdString());
            return message["result"].toObject();
        }
        const QString event = message["method"].toString();
        const QString url = message["params"]["request"]["url"].toString();
        const bool reachesOut =
            event == "Network.requestWillBeSent" && !url.endsWith(".html") && !url.startsWith("data:");
        if (reachesOut || event == "Runtime.exceptionThrown" || event == "Runtime.consoleAPICalled" ||
            event == "Log.entryAdded")
            complaints_ << compactJson(message).left(600);
    }
}

QJsonObject Browser::receive() {
    while (!received_.contains('\0')) {
        if (process_.bytesAvailable() == 0 && !process_.waitForReadyRead(patienceMs))
            throw std::runtime_error("Chromium does not answer");
        received_ += process_.readAll();
    }
    const qsizetype end = received_.indexOf('\0');
    const QJsonDocument message = QJsonDocument::fromJson(received_.left(end));
    received_.remove(0, end + 1);
    return message.object();
}

} // namespace inlay::test
