#include "tests/support/chart_server.h"

#include "tests/support/test_files.h"

#include <QHostAddress>
#include <QTcpServer>
#include <QTcpSocket>

#include <future>

namespace polynya {

ChartServer::ChartServer(std::function<std::string(const std::string&)> answer) {
    qputenv("no_proxy", "127.0.0.1");
    const auto listening = std::make_shared<std::promise<int>>();
    thread_ = std::jthread([listening, answer = std::move(answer)](const std::stop_token& stop) {
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        listening->set_value(server.serverPort());
        while (!stop.stop_requested()) {
            if (server.waitForNewConnection(20)) {
                const std::unique_ptr<QTcpSocket> socket(server.nextPendingConnection());
                socket->waitForReadyRead();
                socket->write(QByteArray::fromStdString(answer(socket->readAll().toStdString())));
                while (socket->waitForBytesWritten()) {
                }
            }
        }
    });
    port_ = listening->get_future().get();
}

std::string httpReply(int status, const std::string& body, std::size_t promisedBytes) {
    return QString("HTTP/1.1 %1 X\r\nConnection: close\r\nContent-Length: %2\r\n\r\n")
               .arg(status)
               .arg(std::max(body.size(), promisedBytes))
               .toStdString() +
           body;
}

std::string madeUpGeoTiff(int value) {
    const Scratch scratch;
    runProgram(
        "gdal_create",
        QString("-outsize 158 166 -ot UInt16 -a_srs EPSG:3412 -a_ullr -3950000 4350000 3950000 -3950000 -burn %1")
                .arg(value)
                .split(' ')
            << scratch.path("c.tif").c_str());
    return readFile(scratch.path("c.tif"), 1'000'000);
}

} // namespace polynya
