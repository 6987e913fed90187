// tsd needs a declaration file to start from; the tests import the built packages.
export {};
