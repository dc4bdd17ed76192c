"""A real Spark cluster on loopback, from PySpark's wheel: a master, two executors and a Thrift server."""

import json
import os
import select
import signal
import socket
import ssl
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

HOST = "127.0.0.1"
# With so few rows, nearly all the time goes on planning, which Java's quick compiler suits.
JAVA = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=400m -XX:MetaspaceSize=1g"
JAVA += " -Djdk.lang.Process.launchMechanism=vfork -Dderby.system.durability=test -Duser.timezone=UTC"


def free_port():
    with socket.create_server((HOST, 0)) as server:
        return server.getsockname()[1]


def _wait_for(port, process):
    deadline = time.monotonic() + 400
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), socket.create_connection((HOST, port)):
            return
        time.sleep(0.5)
    raise RuntimeError(f"{process.args} did not start")


@contextmanager
def spark_cluster(folder):
    """Yields the Thrift server's port."""
    home = Path(find_spec("pyspark").origin).parent
    master, page, thrift = (free_port() for _ in range(3))
    url = f"spark://{HOST}:{master}"
    environment = os.environ | {"SPARK_HOME": str(home), "SPARK_LOCAL_IP": HOST, "SPARK_LOCAL_HOSTNAME": "localhost"}
    environment |= {"SPARK_DAEMON_JAVA_OPTS": JAVA, "PYSPARK_PYTHON": sys.executable, "SPARK_CONF_DIR": str(folder)}
    environment["SPARK_MASTER_OPTS"] = "-Dspark.master.rest.enabled=false"
    (folder / "log4j2.properties").write_text(
        "rootLogger.level = error\nrootLogger.appenderRef.a.ref = a\nappender.a.type = Console\nappender.a.name = a\n"
    )
    settings = {
        "spark.driver.host": HOST,
        "spark.driver.bindAddress": HOST,
        "spark.driver.memory": "4g",
        "spark.driver.extraJavaOptions": JAVA,
        "spark.executor.extraJavaOptions": JAVA,
        "spark.executor.cores": 1,
        "spark.executor.memory": "1500m",
        "spark.locality.wait": 0,
        # fincrime's sessions must override the server's own zone.
        "spark.sql.session.timeZone": "Australia/Sydney",
        "spark.ui.enabled": "false",
        "spark.local.dir": folder / "scratch",
        "spark.sql.warehouse.dir": folder / "tables",
        "spark.sql.shuffle.partitions": 2,
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.codegen.wholeStage": "false",
        "spark.sql.sources.parallelPartitionDiscovery.threshold": 100000,
        "spark.hadoop.fs.file.impl": "org.apache.hadoop.fs.RawLocalFileSystem",
        "spark.hadoop.hive.exec.scratchdir": folder / "hive",
    }
    with ExitStack() as stack:

        def start(name, *command):
            log = stack.enter_context((folder / f"{name}.log").open("w"))
            arguments = [str(part) for part in (home / "bin" / command[0], *command[1:])]
            process = subprocess.Popen(arguments, cwd=folder, env=environment, stdout=log, stderr=log, process_group=0)
            stack.callback(process.wait)
            stack.callback(os.killpg, process.pid, signal.SIGKILL)
            return process

        deploy = "org.apache.spark.deploy"
        options = ("--host", HOST, "--port", master, "--webui-port", page)
        _wait_for(master, start("master", "spark-class", f"{deploy}.master.Master", *options))
        options = ("--host", HOST, "--webui-port", 0, "--cores", 2, "--memory", "3g", "--work-dir", folder / "work")
        start("worker", "spark-class", f"{deploy}.worker.Worker", *options, url)
        server = start(
            *("thrift", "spark-submit", "--master", url),
            *(part for name, value in settings.items() for part in ("--conf", f"{name}={value}")),
            *("--class", "org.apache.spark.sql.hive.thriftserver.HiveThriftServer2", "spark-internal"),
            *(
                "--hiveconf",
                f"hive.server2.thrift.bind.host={HOST}",
                "--hiveconf",
                f"hive.server2.thrift.port={thrift}",
            ),
        )
        _wait_for(thrift, server)
        with build_opener(ProxyHandler({})).open(f"http://{HOST}:{page}/json/") as state:
            assert json.load(state)["coresused"] == 2
        yield thrift


@contextmanager
def tls_front(folder, port):
    """TLS in front of a port. Yields its own port, its certificate, and the bytes that clients have sent it."""
    key, certificate, heard = folder / "key.pem", folder / "certificate.pem", bytearray()
    subprocess.run(
        [
            *("openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", certificate),
            *("-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"),
        ],
        check=True,
        capture_output=True,
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)

    def relay(plain):
        with (
            suppress(OSError),
            context.wrap_socket(plain, server_side=True) as client,
            socket.create_connection((HOST, port)) as server,
        ):
            while True:
                [source, *_] = [client] if client.pending() else select.select([client, server], [], [])[0]
                if not (data := source.recv(2**16)):
                    return
                heard.extend(data * (source is client))
                (server if source is client else client).sendall(data)

    def accept(listener):
        with suppress(OSError):
            while True:
                threading.Thread(target=relay, args=[listener.accept()[0]], daemon=True).start()

    with socket.create_server((HOST, 0)) as listener:
        threading.Thread(target=accept, args=[listener], daemon=True).start()
        yield listener.getsockname()[1], certificate, heard
