fincrime:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      # `fincrime build` points FINCRIME_WAREHOUSE at its private copy.
      path: "{{ env_var('FINCRIME_WAREHOUSE', env_var('FINCRIME_HOME', 'workspace') ~ '/warehouse.duckdb') }}"
      threads: 2
      config_options:
        storage_compatibility_version: v1.4.0
        autoinstall_known_extensions: false
        preserve_insertion_order: false
        # It would buffer a wide view that a model reads twice, where two scans are far cheaper.
        disabled_optimizers: common_subplan
        checkpoint_threshold: 1GB
        # `fincrime build` flushes its private copy once, before publishing it.
        fsync_mode: "{{ 'NONE' if env_var('FINCRIME_WAREHOUSE', '') else 'STANDARD' }}"
        # It compacts that copy too, when enough rows have been replaced.
        max_vacuum_tasks: "{{ '0' if env_var('FINCRIME_WAREHOUSE', '') else '100' }}"
        memory_limit: "{{ env_var('FINCRIME_MEMORY_LIMIT', '70%') }}"
      settings:
        TimeZone: UTC
        enable_progress_bar: false

    # Spark inside this process. It needs the `spark` extra and Java 17.
    spark:
      type: spark
      method: session
      host: localhost
      schema: internal
      threads: 2
      server_side_parameters:
        spark.master: "local[*]"
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: "{{ env_var('FINCRIME_MEMORY_LIMIT', '4GB') | lower | replace('ib', '') | replace('b', '') }}"
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.log.level: "OFF"
        spark.sql.warehouse.dir: "{{ env_var('FINCRIME_HOME', 'workspace') }}/spark/tables"
        spark.local.dir: "{{ env_var('FINCRIME_HOME', 'workspace') }}/spark/scratch"
        spark.hadoop.javax.jdo.option.ConnectionURL: "jdbc:derby:;databaseName={{ env_var('FINCRIME_HOME', 'workspace') }}/spark/catalog;create=true"
        # Each query is planned only once, so Java's slow compiler is kept for the code that handles rows.
        spark.driver.extraJavaOptions: >-
          -Dderby.stream.error.file=/dev/null
          -Djdk.lang.Process.launchMechanism={{ env_var('FINCRIME_JAVA_LAUNCH', 'posix_spawn') }}
          -XX:+UseParallelGC -XX:MetaspaceSize=1g -XX:ReservedCodeCacheSize=512m -XX:-DontCompileHugeMethods
          -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=100000
        # No checksum file beside each file.
        spark.hadoop.fs.file.impl: org.apache.hadoop.fs.RawLocalFileSystem
        # Listing a local folder is quicker than starting a task to do it.
        spark.sql.sources.parallelPartitionDiscovery.threshold: "100000"
        spark.sql.shuffle.partitions: "{{ env_var('FINCRIME_SPARK_PARTITIONS', '2') }}"
        spark.sql.adaptive.enabled: "false"
        # Otherwise each join of a wide model copies the whole row.
        spark.sql.codegen.maxFields: "400"
        spark.sql.session.timeZone: UTC
        spark.sql.decimalOperations.allowPrecisionLoss: "false"
        spark.sql.variable.substitute: "false"
        # On the wide models, these cost more in planning than they save.
        spark.sql.constraintPropagation.enabled: "false"
        spark.sql.ui.explainMode: simple
        # With one writer, a task sorts its rows before it writes a partitioned table.
        spark.sql.maxConcurrentOutputFileWriters: "2"
        spark.sql.optimizer.plannedWrite.enabled: "false"

    # A cluster's Thrift server. It must be able to read FINCRIME_LANDING_URI. See docs/spark.md.
    cluster:
      type: spark
      method: thrift
      host: "{{ env_var('FINCRIME_SPARK_HOST', 'localhost') }}"
      port: "{{ env_var('FINCRIME_SPARK_PORT', '10000') | as_number }}"
      user: "{{ env_var('FINCRIME_SPARK_USER', 'fincrime') }}"
      # Plain dbt accepts any certificate, so only fincrime and fincrime-dbt may send a password.
      auth: >-
        {{ env_var('To send a password, run fincrime-dbt in place of dbt')
          if env_var('FINCRIME_SPARK_AUTH', 'NONE') | upper in ('LDAP', 'CUSTOM')
          and not env_var('FINCRIME_GUARDS_PASSWORD', '')
          else env_var('FINCRIME_SPARK_AUTH', 'NONE') | upper }}
      use_ssl: "{{ (env_var('FINCRIME_SPARK_SSL', 'false') | lower not in ('false', 'no', '0', '')) | as_bool }}"
      password: >-
        {{ (
          env_var('DBT_ENV_SECRET_SPARK_PASSWORD', '')
          if env_var('FINCRIME_SPARK_AUTH', 'NONE') | upper in ('LDAP', 'CUSTOM') else none
        ) | as_native }}
      kerberos_service_name: >-
        {{ (
          env_var('FINCRIME_SPARK_KERBEROS_SERVICE', 'hive')
          if env_var('FINCRIME_SPARK_AUTH', 'NONE') | upper == 'KERBEROS' else none
        ) | as_native }}
      schema: internal
      threads: "{{ env_var('FINCRIME_SPARK_THREADS', '4') | as_number }}"
      poll_interval: 1
      # An insert that is sent again could write its rows twice.
      query_retries: 0
      # A Thrift server ignores any setting without this prefix. The first seven are local Spark's too.
      server_side_parameters:
        set:hiveconf:spark.sql.session.timeZone: UTC
        set:hiveconf:spark.sql.decimalOperations.allowPrecisionLoss: "false"
        set:hiveconf:spark.sql.variable.substitute: "false"
        set:hiveconf:spark.sql.constraintPropagation.enabled: "false"
        set:hiveconf:spark.sql.ui.explainMode: simple
        set:hiveconf:spark.sql.maxConcurrentOutputFileWriters: "2"
        set:hiveconf:spark.sql.optimizer.plannedWrite.enabled: "false"
        # An overflow is an error, and never a null.
        set:hiveconf:spark.sql.ansi.enabled: "true"
        # By default Java never compiles a longer method, and the wide models would generate some.
        set:hiveconf:spark.sql.codegen.hugeMethodLimit: "8000"
