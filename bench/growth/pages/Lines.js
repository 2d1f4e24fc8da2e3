export default class Lines {
  lines = [];
}
