name: Real ROS

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  generated-packages:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - distro: noetic
            tests: e2e/package-ros1.test.ts e2e/generated-nodes.test.ts
          - distro: humble
            tests: e2e/package-ros2.test.ts e2e/generated-nodes.test.ts
          - distro: jazzy
            tests: e2e/package-ros2.test.ts e2e/generated-nodes.test.ts
    container: ros:${{ matrix.distro }}-ros-base
    defaults:
      run:
        shell: bash
    env:
      NX_DAEMON: 'false'
      NX_NO_CLOUD: 'true'
      ASTRO_TELEMETRY_DISABLED: '1'
      NEEDS_ROS2: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Install what the test nodes need
        env:
          FIXTURE: e2e/fixtures/${{ matrix.distro == 'noetic' && 'rig1' || 'rig2' }}
        run: |
          apt-get update
          rosdep update --rosdistro "$ROS_DISTRO" --include-eol-distros
          rosdep install --from-paths "$FIXTURE" --ignore-src --default-yes
      - run: npm run build
      - name: Build and run generated packages
        env:
          TESTS: ${{ matrix.tests }}
        run: |
          # shellcheck source=/dev/null
          source "/opt/ros/$ROS_DISTRO/setup.bash"
          npx vitest run "$TESTS"
      - name: Capture a running graph
        env:
          ROS: ${{ matrix.distro == 'noetic' && '1' || '2' }}
        run: |
          # shellcheck source=/dev/null
          source "/opt/ros/$ROS_DISTRO/setup.bash"
          rosdep install --from-paths "e2e/fixtures/live$ROS" --ignore-src --default-yes
          npx vitest run e2e/capture.test.ts --testNamePattern "graph of ROS $ROS"
      - name: Run the other tests that need ROS 2
        if: matrix.distro != 'noetic'
        run: |
          # shellcheck source=/dev/null
          source "/opt/ros/$ROS_DISTRO/setup.bash"
          npx vitest run e2e/real-tools.test.ts e2e/real-launch.test.ts --testNamePattern 'ROS 2'
