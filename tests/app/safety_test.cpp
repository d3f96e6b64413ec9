#include "core/media/bitmap/decode.h"
#include "core/support/limits.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

#include <QtEndian>

#include <gmock/gmock.h>

#include <netinet/in.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Runs the program with far less memory than any of these inputs would take, and a bound on processor time.
Outcome runCapped(const Scratch& scratch, const QStringList& arguments) {
    QProcess process;
    process.setWorkingDirectory(scratch.path());
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__) // these reserve terabytes
    process.setChildProcessModifier([] {
        constexpr rlimit memory{400 << 20, 400 << 20};
        constexpr rlimit seconds{20, 20};
        setrlimit(RLIMIT_DATA, &memory);
        setrlimit(RLIMIT_CPU, &seconds);
    });
#endif
    process.start(helperPath("inlay"), arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            {},
            process.readAllStandardError().toStdString()};
}

QByteArray times(const QByteArray& text, std::size_t count) {
    return text.repeated(static_cast<qsizetype>(count));
}

/// `link` with "@" for its own number and "$" for the one before, for each number from 1.
QByteArray chain(const QByteArray& link, int length) {
    QByteArray text;
    for (int i = 1; i <= length; ++i)
        text += QByteArray(link).replace('@', QByteArray::number(i)).replace('$', QByteArray::number(i - 1));
    return text;
}

/// A file of one pixel whose header claims that size.
QByteArray pngClaiming(quint32 side) {
    QByteArray png = encodeBitmap(QImage(1, 1, QImage::Format_Mono), "png");
    qToBigEndian(side, png.data() + 16);
    qToBigEndian(side, png.data() + 20);
    quint32 check = ~0U;
    for (const char byte : png.sliced(12, 17)) {
        check ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            check = (check >> 1) ^ ((check & 1) * 0xedb88320);
    }
    qToBigEndian(~check, png.data() + 29);
    return png;
}

class Limits : public testing::Test {
protected:
    void expectRefusal(const QStringList& arguments, const QString& name, const std::string& cause) const {
        const Outcome outcome = runCapped(scratch, arguments + QStringList{"-o", "out.png"});
        EXPECT_EQ(outcome.exitCode, 1) << name.toStdString();
        EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr(name.toStdString()), HasSubstr(cause)));
        EXPECT_FALSE(QFile::exists(scratch.path("out.png")));
    }

    void expectRefusal(const QString& name, const QByteArray& bytes, const std::string& cause) const {
        scratch.write(name, bytes);
        expectRefusal({"export", name}, name, cause);
    }

    Scratch scratch;
};

/// A port on this machine that tells whether anything connected to it.
class Listener {
public:
    Listener() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof address;
        auto* any = reinterpret_cast<sockaddr*>(&address);
        if (bind(socket_, any, size) != 0 || listen(socket_, 16) != 0 ||
            getsockname(socket_, any, &size) != 0)
            throw std::runtime_error("there is no port to listen on");
        url_ = "http://127.0.0.1:" + QByteArray::number(ntohs(address.sin_port));
    }
    ~Listener() { close(socket_); }

    const QByteArray& url() const { return url_; }
    bool wasCalled() const { return accept(socket_, nullptr, nullptr) >= 0; }

private:
    int socket_;
    QByteArray url_;
};

} // namespace

TEST_F(Limits, OfDocuments) {
    const QByteArray leaf = R"({"text": "a"})";
    expectRefusal("wide.inlay", R"({"inlay": 1, "page": {"width": 20001}, "root": )" + leaf + '}', "20000");
    expectRefusal("deep.inlay", times(R"({"children": [)", 65) + times("]}", 65),
                  "deeper than the limit of 64");
    expectRefusal("many.inlay", R"({"children": [)" + times(leaf + ',', limits::documentNodes) + leaf + "]}",
                  "more elements");
    expectRefusal("values.inlay", R"({"inlay": [)" + times("[0],", 10'000'000) + "0]}", "more values");
    expectRefusal("long.inlay", R"({"children": [{"text": ")" + times("a ", limits::textLength) + R"("}]})",
                  "longer than");
    scratch.write("dot.svg", svgOf(R"(<circle cx="50" cy="50" r="50"/>)"));
    for (const QByteArray layout : {"content", "pack"}) {
        expectRefusal("crowd.inlay",
                      R"({"layout": ")" + layout + R"(", "children": [)" +
                          times(R"({"source": "dot.svg"},)", limits::inkElements) + leaf + "]}",
                      "5000");
    }
}

TEST_F(Limits, OfFilesAndBitmaps) {
    ASSERT_TRUE(QFile::resize(scratch.write("huge.svg", ""), 4 * limits::fileBytes));
    expectRefusal({"export", "huge.svg"}, "huge.svg", "256 MB");
    expectRefusal("vast.png", pngClaiming(20'000), "100 megapixels");
    scratch.write("page.inlay",
                  R"({"inlay": 1, "page": {"width": 20000, "height": 20000}, "root": {"text": "a"}})");
    expectRefusal({"export", "page.inlay"}, "out.png", "300 megapixels");
}

TEST_F(Limits, OfTables) {
    const auto expectRefusalOf = [this](const QString& name, const QByteArray& table, const char* cause) {
        scratch.write(name, table);
        expectRefusal({"treemap", name}, name, cause);
    };
    expectRefusalOf("long.csv", "a,b\n" + times("x,1\n", 10 * limits::rows), "2000000");
    expectRefusalOf("wide.csv", times(times("1,", 2'000'000) + "1\n", 3), "16384");
    expectRefusalOf("ragged.csv",
                    chain("c@,", 9'000) + "z\n" + times(times("1,", 9'000) + "1\n", 40) +
                        times("1,1\n", 500'000),
                    "more cells");
    scratch.write("atoms.csv", "kind,count\na,1000000000000\n");
    expectRefusal({"units", "atoms.csv", "--value", "count", "--per-unit", "1"}, "atoms.csv",
                  "2000000 units");
}

TEST_F(Limits, OfViewsOnADevice) {
    const QByteArray view = R"({"placeholder": "bar"})";
    scratch.write("wall.json", R"({"flow": "vertical", "children": [)" +
                                   times(view + ',', limits::retargetedViews) + view + "]}");
    expectRefusal({"retarget", "wall.json", "--device", "phone"}, "wall.json", "64");
}

TEST_F(Limits, OfSvgFiles) {
    expectRefusal("elements.svg", svgOf(times("<g/>", 10 * limits::svgElements)), "more elements");
    expectRefusal("deep.svg", svgOf(times("<g>", 1'000'000)), "nested");
    expectRefusal("attributes.svg", svgOf("<g" + chain(R"( a@="")", 200'000) + "/>"), "attributes");
    expectRefusal("uses.svg",
                  svgOf(R"(<rect id="u0" width="9" height="9"/>)" +
                        chain(R"(<g id="u@"><use href="#u$"/><use href="#u$"/></g>)", 60)),
                  "repeat elements");
    scratch.write("photo.png", pngClaiming(9'000));
    expectRefusal("photos.svg", svgOf(times(R"(<image width="9" height="9" href="photo.png"/>)", 50)),
                  "together past");
}

TEST_F(Limits, ManyLargePhotosNeedLittleMemory) {
    QImage photo(4'000, 3'000, QImage::Format_RGB32);
    photo.fill(Qt::darkCyan);
    const QByteArray jpeg = encodeBitmap(photo, "jpeg");
    for (int i = 0; i < 12; ++i)
        scratch.write(QString("photos/%1.jpg").arg(i), jpeg);
    const Outcome outcome = runCapped(scratch, {"pack", "photos", "-o", "out.json"});
    EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
}

TEST_F(Limits, OfEntities) {
    const QByteArray laughs =
        R"(<!DOCTYPE svg [<!ENTITY e0 "ha">)" + chain(R"(<!ENTITY e@ "&e$;&e$;">)", 60) + "]>";
    const QByteArray wide = R"(<!DOCTYPE svg [<!ENTITY e ")" + times("a", 100'000) + R"(">]>)";
    const QByteArray defaults = R"(<!DOCTYPE svg [<!ATTLIST g id CDATA ")" + times("a", 100'000) + R"(">]>)";
    expectRefusal("text.svg", laughs + svgOf("<text>&e60;</text>"), "entity");
    expectRefusal("value.svg", laughs + svgOf(R"(<g id="&e60;"/>)"), "entity");
    expectRefusal("wide.svg", wide + svgOf("<g id=\"" + times("&e;", 100'000) + "\"/>"), "entity");
    expectRefusal("defaults.svg", defaults + svgOf(times("<g/>", 100'000)), "default value");
}

TEST(Trust, NoAddressIsFetchedAndNoExportLeadsToOne) {
    const Scratch scratch;
    const Listener listener;
    scratch.write("art.svg",
                  QByteArray(R"(<?xml-stylesheet href="URL/a.css"?><!DOCTYPE svg SYSTEM "URL/b.dtd" [
        <!ENTITY % p SYSTEM "URL/c"> %p; <!ENTITY e SYSTEM "URL/d">]>)" +
                             svgOf(R"svg(<text y="50">a&e;</text>
        <style>@import "URL/e.css"; @font-face{src:url(URL/f.woff)} text{fill:url(URL/g#a) black}</style>
        <image href="URL/h.png" width="9" height="9"/><use href="URL/i.svg#a"/><script href="URL/j.js"/>
        <include xmlns="http://www.w3.org/2001/XInclude" href="URL/k"/><rect width="9" height="9"/>)svg"))
                      .replace("URL", listener.url()));
    scratch.write("chart.vl.json",
                  R"({"mark": "point", "data": {"url": ")" + listener.url() + R"(/l.csv"}})");
    EXPECT_EQ(runInlay(scratch, {"export", "art.svg", "-o", "a.svg", "-o", "a.html", "-o", "a.pdf"}).exitCode,
              0);
    EXPECT_THAT(runInlay(scratch, {"export", "chart.vl.json", "-o", "b.svg"}).err, HasSubstr("l.csv"));
    EXPECT_FALSE(listener.wasCalled());
    EXPECT_THAT((scratch.read("a.svg") + scratch.read("a.html")).toStdString(), Not(HasSubstr("127.0.0.1")));
}

TEST(Trust, AnSvgReadsNothingAboveItsFolderAndNeitherDoItsPieces) {
    const Scratch scratch;
    const QString secret =
        scratch.write("secret.svg", svgOf(R"(<rect id="hunter2" width="100" height="100"/>)"));
    QByteArray content = R"(<g><rect width="9" height="9"/></g><g><rect x="50" width="9" height="9"/></g>)";
    for (const QString& link : {secret, "file://" + secret, QString("../secret.svg"),
                                QString("%2e%2e/secret.svg"), QString("link.svg")})
        content += R"(<image width="100" height="100" href=")" + link.toUtf8() + "\"/>";
    scratch.write("art/poster.svg", svgOf(content));
    ASSERT_TRUE(QFile::link(secret, scratch.path("art/link.svg")));
    for (const char* verb : {"export", "split"}) {
        const Outcome outcome = runInlay(scratch, {verb, "art/poster.svg", "-o", "a.svg", "-o", "a.inlay"});
        ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
        EXPECT_THAT(outcome.err, HasSubstr("outside its folder"));
        EXPECT_THAT((scratch.read("a.svg") + scratch.read("a.inlay")).toStdString(),
                    testing::AllOf(Not(HasSubstr("hunter2")), Not(HasSubstr("data:image"))));
    }
}

} // namespace inlay::test
