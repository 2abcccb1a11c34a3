include: [2020.tests.yaml]
